let canvas: OffscreenCanvasRenderingContext2D | undefined;

const pen = (): OffscreenCanvasRenderingContext2D =>
  (canvas ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!);

/** The sRGB channels of CSS colours, each painted over the one before. The browser converts them. */
function paint(...layers: string[]): number[] {
  for (const layer of ["white", ...layers]) {
    pen().fillStyle = layer;
    pen().fillRect(0, 0, 1, 1);
  }
  return [...pen().getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** Typed text as a CSS colour, if it is one whose contrast can be measured. */
export function readColour(typed: string): string | undefined {
  // Design tools copy a hex colour without its sign.
  const text = typed.trim().replace(/^(?=[\da-f]{6}$)/i, "#");
  const [overBlack, overWhite] = ["black", "white"].map((before) => {
    pen().fillStyle = before;
    // A canvas ignores what is no colour, and keeps the one before.
    pen().fillStyle = text;
    return pen().fillStyle as string;
  });
  return overBlack === overWhite && !/currentcolor/i.test(text) ? overBlack : undefined;
}

/** A colour as a native colour input takes it. */
export const hexOf = (colour: string): string =>
  `#${paint(colour)
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("")}`;

function luminanceOf(channels: number[]): number {
  const [red, green, blue] = channels
    .map((channel) => channel / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** WCAG 2's contrast ratio of `ink` on `ground`. Either may let the `page` show through. */
export function contrastOf(ink: string, ground: string, page: string): number {
  const levels = [paint(page, ground, ink), paint(page, ground)].map(luminanceOf);
  return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05);
}
