/** Where HTML would send a form, once the pressed button has had its say. */
export interface Destination {
  method: "get" | "post" | "dialog";
  /** The answer goes to another window or frame, so this page never sees it. */
  isElsewhere: boolean;
  /** The button has an action of its own. */
  hasOwnAction: boolean;
}

/** By attributes, because an input called "method" or "target" hides the form's property. */
export function destinationOf(form: HTMLFormElement, button?: Element | null): Destination {
  const read = (name: string): string | undefined =>
    button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? undefined;
  const method = read("method")?.toLowerCase();
  const target =
    read("target") ?? form.ownerDocument.querySelector("base[target]")?.getAttribute("target");
  const isFramed = window.parent !== window;
  const selves = isFramed ? ["", "_self"] : ["", "_self", "_parent", "_top"];
  return {
    method: method === "get" || method === "dialog" ? method : "post",
    isElsewhere: !selves.includes(target?.toLowerCase() ?? ""),
    hasOwnAction: !!button?.hasAttribute("formaction"),
  };
}
