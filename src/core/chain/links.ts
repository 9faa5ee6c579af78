import type { Dispatch, ReactNode, SetStateAction } from "react";
import { partId, writtenParts, type Link, type PartType } from "./written-parts";

export type Reporter = Dispatch<SetStateAction<Link[]>>;

/** The parts of one item. */
export interface Links {
  /** The item's id, from which the parts' are made. */
  id: string;
  /** What the item's own JSX says, which the server knows too. */
  written: Link[];
  /** The same, corrected by what the parts reported once mounted. */
  all: Link[];
  reporter: Reporter;
}

export const NO_LINKS: Link[] = [];

export function linksOf(
  children: ReactNode,
  id: string,
  hasError: boolean,
  reported: Link[],
  reporter: Reporter,
): Links {
  const written = writtenParts(children, id, hasError);
  const all = reported.length > 0 ? withLinks(written, reported) : written;
  return { id, written, all, reporter };
}

/** A link with a known id takes the old one's place, so the order stays. */
function withLinks(links: Link[], newer: Link[]): Link[] {
  return Array.from(new Map(links.concat(newer).map((link) => [link.id, link])).values());
}

/** Tells an item, if there is one, what its JSX did not. */
export function report(reporter: Reporter | undefined, link: Link): void {
  reporter?.((links) => withLinks(links, [link]));
}

export function withdraw(reporter: Reporter | undefined, id: string): void {
  reporter?.((links) => links.filter((link) => link.id !== id));
}

/** The id that the item has in mind for the part with these children. */
export function idFor(links: Links, type: PartType, content: ReactNode): string {
  const written = links.written.find(
    (link) => link.type === type && link.content === content && !link.ownId,
  );
  return written?.id ?? partId(links.id, type);
}

export function linkWithId(links: Link[] | undefined, id: string | undefined): Link | undefined {
  return links?.find((link) => link.id === id);
}

export function firstShown(links: Links | undefined, type: PartType): Link | undefined {
  return links?.all.find((link) => link.type === type && link.isShown);
}

/** The ids of the hints and messages that are on the page. */
export function describingIds(links: Links | undefined): string[] {
  return (links?.all ?? NO_LINKS)
    .filter(({ type, isShown }) => isShown && (type === "description" || type === "message"))
    .map((link) => link.id);
}
