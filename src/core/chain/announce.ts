// A screen reader needs a moment to learn of a new live region, and a while to read it.
const FILL_AFTER_MS = 100;
const REMOVE_AFTER_MS = 3000;

/**
 * Has a screen reader say words that are on the page already, and so would go unspoken. Returns
 * a function that takes them away early.
 */
export function announce(near: Element, text: string): () => void {
  const page = near.ownerDocument;
  const region = page.createElement("div");
  region.setAttribute("aria-live", "polite");
  region.style.cssText = "position:fixed;top:0;left:0;clip-path:inset(50%)";
  // Everything outside a modal dialog is silent.
  (near.closest("dialog,[aria-modal=true]") ?? page.body).append(region);
  const remove = (): void => region.remove();
  setTimeout(() => (region.textContent = text), FILL_AFTER_MS);
  setTimeout(remove, REMOVE_AFTER_MS);
  return remove;
}
