const KEPT = "script, style, textarea, option, font, [translate=no]";

function swapTexts(root: Node): void {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement!.closest(KEPT)) continue;
    const font = document.createElement("font");
    font.append(text.data);
    text.replaceWith(font);
  }
}

/**
 * Does to the DOM what Chrome's translator does: it swaps each text node for a `<font>`, now and
 * whenever new text appears. The words stay the same. Returns a function that stops it.
 */
export function translate(root: Node): () => void {
  swapTexts(root);
  const observer = new MutationObserver(() => swapTexts(root));
  observer.observe(root, { childList: true, characterData: true, subtree: true });
  return () => observer.disconnect();
}
