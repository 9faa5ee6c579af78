/**
 * Calls back when the page may be about to go. A phone can end a hidden tab with no further event,
 * so being hidden counts too, though not as final.
 */
export function onPageExit(handler: (isFinal: boolean) => void): () => void {
  const onHidden = (): void => void (document.visibilityState === "hidden" && handler(false));
  const onGone = (): void => handler(true);
  document.addEventListener("visibilitychange", onHidden);
  addEventListener("pagehide", onGone);
  return () => {
    document.removeEventListener("visibilitychange", onHidden);
    removeEventListener("pagehide", onGone);
  };
}
