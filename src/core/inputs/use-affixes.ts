"use client";

import { useId, type ReactNode } from "react";
import type { FieldParts } from "./field-props";
import { joinIds } from "./handlers";

/** What may stand in a text box beside the text. */
export interface Affixes {
  /** Shown in the box before the text: a word, a sign, an icon or a button. */
  prefix?: ReactNode;
  /** Shown in the box after the text. */
  suffix?: ReactNode;
}

/** Affixes, with the ids by which those that are text describe the control. */
export interface AffixProps extends Affixes {
  prefixId?: string;
  suffixId?: string;
}

const isText = (affix: ReactNode): boolean => typeof affix === "string" && affix !== "";

/** Has affixes that are text, such as a unit, read out with the control. */
export function useAffixes(
  { prefix, suffix }: Affixes,
  controlProps: FieldParts["controlProps"],
): { affixProps: AffixProps; controlProps: FieldParts["controlProps"] } {
  const id = useId();
  const prefixId = isText(prefix) ? `${id}-prefix` : undefined;
  const suffixId = isText(suffix) ? `${id}-suffix` : undefined;
  return {
    affixProps: { prefix, suffix, prefixId, suffixId },
    controlProps: {
      "aria-describedby": joinIds(prefixId, suffixId, controlProps["aria-describedby"]),
    },
  };
}
