import type { CSSProperties } from "react";

/** Out of sight and still read out. It is fixed, so that it never stretches a scrolling page. */
export const VISUALLY_HIDDEN: CSSProperties = {
  position: "fixed",
  top: 0,
  left: 0,
  width: 1,
  height: 1,
  padding: 0,
  border: 0,
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
};
