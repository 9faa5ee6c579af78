/** Tells FormReview how the person saw an answer that is not simply the input's text. */
export function answerProps(lines: readonly string[]): { "data-answer": string } {
  return { "data-answer": lines.join("\n") };
}
