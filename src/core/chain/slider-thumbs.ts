const SHARED = ["aria-label", "aria-labelledby", "aria-describedby", "aria-invalid"];

/**
 * Radix's Slider takes its props on a root that has no role, and the thumbs are the controls.
 * This hands them the root's aria attributes, and returns a function that takes those back.
 */
export function shareWithThumbs(root: HTMLElement): () => void {
  const undo: (() => void)[] = [];
  root.querySelectorAll("[role=slider]").forEach((thumb) => {
    const hasName = thumb.matches("[aria-label],[aria-labelledby]");
    for (const name of SHARED) {
      const own = thumb.getAttribute(name);
      const shared = root.getAttribute(name);
      const keepsOwn = name.startsWith("aria-label") ? hasName : name === "aria-invalid" && own;
      if (!shared || keepsOwn) continue;
      const value = own ? `${own} ${shared}` : shared;
      thumb.setAttribute(name, value);
      undo.push(() => {
        // React has written a newer one.
        if (thumb.getAttribute(name) !== value) return;
        if (own) thumb.setAttribute(name, own);
        else thumb.removeAttribute(name);
      });
    }
  });
  return () => undo.forEach((step) => step());
}
