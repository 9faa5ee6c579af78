import { useEffect, useState, type RefObject } from "react";

const PARTS = {
  "form-item": "FormItem",
  "form-label": "FormLabel",
  "form-control": "FormControl",
  "form-description": "FormDescription",
  "form-message": "FormMessage",
};
const LINKS = ["id", "for", "aria-describedby", "aria-invalid", "aria-live"];
const FLAGS = ["data-dirty", "data-touched", "data-invalid", "data-disabled"];

export interface WiredPart {
  name: string;
  slot: string;
  tag: string;
  text: string;
  attributes: Record<string, string>;
  flags: string[];
}

function read(box: HTMLElement): WiredPart[] {
  return Object.entries(PARTS).flatMap(([slot, name]) => {
    const element = box.querySelector(`[data-slot=${slot}]`);
    if (!element) return [];
    const has = (attribute: string): boolean => element.hasAttribute(attribute);
    return {
      name,
      slot,
      tag: element.localName,
      text: element.textContent,
      attributes: Object.fromEntries(
        LINKS.filter(has).map((one) => [one, element.getAttribute(one)!]),
      ),
      flags: FLAGS.filter(has),
    };
  });
}

/** The parts of the field in a box with their ids and links, read from the page as it changes. */
export function useWiring(box: RefObject<HTMLElement | null>): WiredPart[] {
  const [json, setJson] = useState("[]");
  useEffect(() => {
    const element = box.current!;
    // React rewrites an input's attributes on each render, so only a real change may cause one.
    const update = (): void => setJson(JSON.stringify(read(element)));
    const observer = new MutationObserver(update);
    observer.observe(element, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    update();
    return () => observer.disconnect();
  }, [box]);
  return JSON.parse(json) as WiredPart[];
}
