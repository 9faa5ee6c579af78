import { expect, it } from "vitest";
import { expectNoAxeViolations } from "../../support/axe";
import { danglingIds } from "../../support/links";
import type { Subject } from "./index";
import { formElement, item, message, serveField, tabIn } from "./field-form";

/** What a field does in the server's HTML, and when scripts arrive late. */
export function withoutScripts(subject: Subject) {
  const { field, setup, control, read, same, shows, first, second, isWithheld } = subject;
  const enter = subject.enterWithoutScripts ?? subject.enter;

  it("is named and described in the server's HTML, and posts its default", async () => {
    const page = serveField(field(), { ...setup, start: first });
    expect(control()).toHaveAccessibleName("Answer");
    expect(control()).toHaveAccessibleDescription(/A hint\./);
    expect(danglingIds(formElement())).toEqual([]);
    await expectNoAxeViolations(item());
    if (!isWithheld) same(await page.posted(), first);
    await page.hydrate();
    await expect.poll(read).toEqual(shows.first);
    same(await page.save(), first);
  });

  it.each([
    ["a default", first],
    ["no default", undefined],
    ["null", null],
  ])("from %s: gives the same value with scripts off and late", async (_, start) => {
    const page = serveField(field(), { ...setup, start });
    await tabIn();
    await enter();
    expect(formElement().checkValidity()).toBe(true);
    same(await page.posted(), second);

    await page.hydrate();
    await expect.poll(read).toEqual(shows.second);
    expect(item()).toContainElement(document.activeElement as HTMLElement);
    same(await page.save(), second);
    same(await page.posted(), second);
  });

  if (setup.hook === "useForm") return;

  it.each([
    ["no default", undefined],
    ["null", null],
  ])("left alone with %s, means the same with scripts off and on", async (_, start) => {
    const page = serveField(field(), { ...setup, schema: setup.schema.nullish(), start });
    const without = await page.posted();
    await page.hydrate();
    expect(await page.posted()).toEqual(without);
    expect(await page.save()).toEqual(without);
  });

  if (isWithheld) return;

  it.each(["disabled", "readOnly"])("posts its value without scripts while %s", async (prop) => {
    const page = serveField(field({ [prop]: true }), { ...setup, start: first });
    await tabIn();
    if (item().contains(document.activeElement)) {
      formElement().addEventListener("submit", (event) => event.preventDefault());
      await enter();
    }
    same(await page.posted(), first);
  });

  it("shows the server's reply, with what was entered, and posts that again", async () => {
    const before = serveField(field(), { ...setup, start: first });
    await tabIn();
    await enter();
    const lastResult = (await before.parse()).reply({ fieldErrors: { answer: ["Taken."] } });
    before.container.remove();

    const page = serveField(field(), { ...setup, start: first, options: { lastResult } });
    expect(control()).toHaveAccessibleDescription(/Taken\./);
    expect(control()).toHaveAttribute("aria-invalid", "true");
    same(await page.posted(), second);
    await page.hydrate();
    await expect.poll(read).toEqual(shows.second);
    expect(message()).toBe("Taken.");
  });
}
