import axe from "axe-core";
import { expect } from "vitest";

/** Fails with each rule that axe finds broken under `root`, and where. For browser tests. */
export async function expectNoAxeViolations(
  root: Element = document.body,
  options: axe.RunOptions = {},
): Promise<void> {
  // A colour read halfway through a transition is not one that anybody has to read.
  for (const animation of document.getAnimations()) {
    if (animation instanceof CSSTransition) animation.finish();
  }
  const { violations } = await axe.run(root, {
    ...options,
    // Landmarks are the page's job, and a test renders only a piece of one.
    rules: { region: { enabled: false }, ...options.rules },
  });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(found, "axe violations").toEqual([]);
}
