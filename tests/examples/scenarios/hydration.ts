import { test } from "vitest";
import type { Example } from "../support/example";
import { expect, Visit } from "../support/visit";

export function hydrationScenarios(example: Example) {
  test.each([
    ["/sign-up", "Name"],
    ["/sign-up", "Email"],
    ["/sign-up", "Password"],
    ["/contact", "Message"],
  ])("%s: the value, focus and caret of %s survive hydration", async (path, label) => {
    const visit = await Visit.open(example, path, "late, after typing");
    const { keyboard } = visit.page;
    await visit.field(label).click();
    await keyboard.type("early");
    await keyboard.press("ArrowLeft");
    await keyboard.press("ArrowLeft");
    await visit.scriptsArrive();

    await expect(visit.field(label)).toBeFocused();
    await keyboard.type("++");
    await visit.expectValues({ [label]: "ear++ly" });
  });
}
