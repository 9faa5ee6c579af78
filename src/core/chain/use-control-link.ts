"use client";

import { useEffect } from "react";
import { findPart } from "./chain-field";
import type { Scope } from "./context";
import { useLayoutEffect } from "./environment";
import { linkWithId, report, type Links } from "./links";
import { shareWithThumbs } from "./slider-thumbs";
import type { Link } from "./written-parts";

/** The links that a label or a hint outside the control's own item or field belongs to. */
export function outerLinksOf({ outerLinks }: Scope): Links | undefined {
  const hasText = outerLinks?.all.some((link) => link.isShown && link.type !== "control");
  return hasText ? outerLinks : undefined;
}

/** Makes a mounted control known to its field, and corrects what its item took it to be. */
export function useControlLink(
  scope: Scope,
  id: string | undefined,
  childType: unknown,
  isControlled: boolean,
): void {
  const { links, box } = scope;
  const outer = outerLinksOf(scope);
  const mounted = scope.field?.mounted;
  const reporter = links?.reporter;
  const outerReporter = outer?.reporter;
  const written = linkWithId(links?.written, id);
  const leavesUnseen = !written || !!written.isAssumed;

  useLayoutEffect(() => {
    if (!id) return;
    const removePlace = mounted?.addPlace({ type: "control", id, box, isControlled });
    return () => {
      removePlace?.();
      const gone: Link = { type: "control", id, isShown: false };
      if (leavesUnseen) report(reporter, gone);
      report(outerReporter, gone);
    };
  }, [id, mounted, box, isControlled, leavesUnseen, reporter, outerReporter]);

  const link = linkWithId(links?.all, id);
  const isLinked = !!link?.isShown && (!outer || !!linkWithId(outer.all, id)?.isShown);
  const isGroup = !!link?.isGroup;
  // A group is looked at after each render, because it may have gained a thumb or an error.
  const revision = isGroup ? Symbol() : childType;
  // Not a layout effect, which would run before the item's element is known.
  useEffect(() => {
    const element = id && findPart(id, box, mounted);
    if (!element) return;
    const isLabelable = "labels" in element;
    if (!isLinked || isGroup === isLabelable) {
      const found: Link = { type: "control", id, isShown: true, isGroup: !isLabelable };
      report(reporter, found);
      report(outerReporter, found);
    }
    return isLabelable ? undefined : shareWithThumbs(element);
  }, [id, mounted, box, isLinked, isGroup, revision, reporter, outerReporter]);
}
