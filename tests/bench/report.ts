export function median(all: number[]): number {
  const sorted = [...all].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Three significant digits at most, which is more than the noise allows. */
export function rounded(value: number): string {
  return value.toLocaleString("en-US", {
    maximumFractionDigits: value < 1 ? 2 : value < 100 ? 1 : 0,
  });
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? rounded(cell) : cell)).join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
