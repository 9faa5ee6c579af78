"use client";

import { useParsedValue, type ControlOf } from "formstead";
import type { ReactElement } from "react";
import { amountOf, CURRENCY, totalOf, type invoiceSchema } from "./schema";

interface AmountProps {
  control: ControlOf<typeof invoiceSchema>;
}

// A fixed locale, so that the server and the browser write the same text.
const money = new Intl.NumberFormat("en-US", { style: "currency", currency: CURRENCY });
const format = (cents: number | undefined): string =>
  cents === undefined ? "—" : money.format(cents / 100);

export function LineAmount({
  control,
  name,
}: AmountProps & { name: `lines.${number}` }): ReactElement {
  const quantity = useParsedValue({ control, name: `${name}.quantity` });
  const price = useParsedValue({ control, name: `${name}.price` });
  const isPriced = quantity !== undefined && price !== undefined;
  return <span>{format(isPriced ? amountOf({ quantity, price }) : undefined)}</span>;
}

/** A dash until every line is complete, as a sum that left some out would mislead. */
export function Total({ control }: AmountProps): ReactElement {
  const lines = useParsedValue({ control, name: "lines" });
  return (
    <p role="status" className="flex gap-4 font-semibold tabular-nums">
      <span>Total</span> <span>{format(lines && totalOf(lines))}</span>
    </p>
  );
}
