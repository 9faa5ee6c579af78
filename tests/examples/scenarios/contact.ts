import { describe, test } from "vitest";
import type { Example } from "../support/example";
import { expect, MODES, SCRIPTED, unique, Visit, type Mode } from "../support/visit";

const THANKS = "Thank you. We have your message.";
const REPLY = "I would like a reply";

export function contactScenarios(example: Example) {
  const open = async (mode: Mode) => write(await Visit.open(example, "/contact", mode));

  async function write(visit: Visit) {
    const id = unique();
    const texts = { Email: `${id}@example.com`, Message: `こんにちは </textarea>\n& "more"` };
    await visit.fill(texts);
    await visit.field("Topic").selectOption("An idea");
    await visit.field(REPLY).check();

    const received = () =>
      [...example.log.matchAll(/Message: (.*)/g)]
        .filter(([line]) => line.includes(id))
        .map(([, json]) => JSON.parse(json!));
    return {
      visit,
      texts,
      received,
      async expectKept(changes = {}) {
        await visit.expectValues({ ...texts, Topic: "idea", ...changes });
        await expect(visit.field(REPLY)).toBeChecked();
      },
      async expectSentOnce() {
        await expect(visit.page.getByText(THANKS)).toBeVisible();
        await expect
          .poll(received)
          .toEqual([
            { email: texts.Email, topic: "idea", message: texts.Message, wantsReply: true },
          ]);
      },
    };
  }

  describe.each(MODES)("contact, scripts %s", (mode) => {
    test("a message arrives as typed and the form resets for the next", async () => {
      const { visit, expectSentOnce } = await open(mode);
      await visit.submit("Send message");
      await expectSentOnce();
      await visit.expectValues({ Email: "", Topic: "", Message: "" });
      await expect(visit.field(REPLY)).not.toBeChecked();
      await expect(visit.page.locator("[aria-invalid=true]")).toHaveCount(0);

      const next = await write(visit);
      if (mode !== "off") await expect(visit.page.getByText(THANKS)).toBeHidden();
      await expect(visit.page.locator("[aria-invalid=true]")).toHaveCount(0);
      await visit.submit("Send message");
      await next.expectSentOnce();
      await visit.expectValues({ Email: "", Topic: "", Message: "" });
    });

    test("an error keeps text, choice and tick, and the corrected form is sent", async () => {
      const { visit, texts, expectKept, expectSentOnce } = await open(mode);
      await visit.fill({ Email: "zoe@example" });
      await visit.submit("Send message");
      await expect(visit.summary).toBeFocused();
      await expectKept({ Email: "zoe@example" });
      await visit.fill({ Email: texts.Email });
      await visit.submit("Send message");
      await expectSentOnce();
      await expect(visit.summary).toBeHidden();
    });

    test("a filled honeypot is refused", async () => {
      const { visit, received, expectKept } = await open(mode);
      await visit.field("Leave this field blank").fill("Cheap watches", { force: true });
      await visit.submit("Send message");
      await expect(visit.summary).toBeFocused();
      await expect(visit.summary.getByRole("link")).toHaveCount(0);
      await expectKept();
      expect(visit.posts).toHaveLength(1);
      expect(received()).toEqual([]);
    });
  });

  describe.each(SCRIPTED)("contact, scripts %s", (mode) => {
    test("a double click gives one post, and the button keeps focus", async () => {
      const { visit, expectSentOnce } = await open(mode);
      let answer!: () => void;
      const answered = new Promise<void>((resolve) => (answer = resolve));
      await visit.page.route(/\/contact/, (route) => answered.then(() => route.fallback()));
      const button = visit.button("Send message");
      await visit.submitBy(() => button.dblclick());

      await expect(button).toHaveAttribute("data-state", "pending");
      await expect(button).toBeFocused();
      await visit.page.keyboard.press("Enter");
      answer();
      await expectSentOnce();
      await expect(button).toHaveAttribute("data-state", "success");
      expect(visit.posts).toHaveLength(1);
    });

    test("a dropped network gives a form error, and a retry works", async () => {
      const { visit, expectKept, expectSentOnce } = await open(mode);
      await visit.scriptsArrive();
      await visit.failOffline("Send message");
      await expectKept();
      await visit.submit("Send message");
      await expectSentOnce();
      await expect(visit.summary).toBeHidden();
    });
  });
}
