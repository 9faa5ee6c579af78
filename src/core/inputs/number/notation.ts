import { NumberFormatter } from "@internationalized/number";
import { localizedNumberReader } from "../../../schema/localized-number";
import { encodeNumberFormat } from "../../../schema/number-format";
import type { NumberReader } from "../../../schema/options";

/** The options of `Intl.NumberFormat` under which a number can be read back. */
export type NumberFormatOptions = Pick<
  Intl.NumberFormatOptions,
  | "style"
  | "currency"
  | "currencyDisplay"
  | "currencySign"
  | "unit"
  | "unitDisplay"
  | "numberingSystem"
  | "useGrouping"
  | "minimumIntegerDigits"
  | "minimumFractionDigits"
>;

/** How one field writes and reads numbers. */
export interface Notation {
  /** Tells the server how to read the text. */
  declaration: string;
  /** The server's own reader. */
  read: NumberReader;
  /** Text that `read` turns into exactly this number. */
  write: (number: number, isGrouped?: boolean) => string;
}

export function notationOf(locale: string, options: NumberFormatOptions = {}): Notation {
  const declaration = encodeNumberFormat(locale, options);
  const read = localizedNumberReader(declaration);
  if (!read) {
    throw new Error(
      `NumberField cannot write numbers as "${declaration}". Check its locale and formatOptions.`,
    );
  }

  function write(number: number, isGrouped = true): string {
    const format = (digits: Intl.NumberFormatOptions): string =>
      new NumberFormatter(locale, {
        ...options,
        ...(!isGrouped && { useGrouping: false }),
        ...digits,
      }).format(number + 0);
    // Intl rounds to three decimals, or to a currency's two, unless it is told otherwise.
    const text = format({ maximumFractionDigits: 20 });
    return read!(text) === number ? text : format({ maximumSignificantDigits: 21 });
  }
  return { declaration, read, write };
}
