/** Throws, showing the first difference, unless two outlines from `page.tsx` are the same. */
export function assertSameDom(subject: string, outline: string, floorOutline: string): void {
  if (outline === floorOutline) return;
  const drawn = outline.split("\n");
  const expected = floorOutline.split("\n");
  const differing = drawn.findIndex((line, index) => line !== expected[index]);
  const at = differing === -1 ? drawn.length : differing;
  const near = (lines: string[]) => lines.slice(Math.max(at - 3, 0), at + 4).join("\n");
  throw new Error(
    `${subject} draws other elements than the floor, so their times cannot be compared. ` +
      `If that is meant, give every subject the same in tests/bench/subjects/markup.tsx.\n\n` +
      `${subject}:\n${near(drawn)}\n\nThe floor:\n${near(expected)}\n`,
  );
}
