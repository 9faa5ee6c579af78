import { act, screen } from "@testing-library/react";
import { createRef } from "react";
import { expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { expectNoAxeViolations } from "../../support/axe";
import { danglingIds } from "../../support/links";
import type { Subject } from "./index";
import { formElement, item, message, mountField, press, tabIn } from "./field-form";

/** What a field does in a page whose scripts run. */
export function withScripts(subject: Subject) {
  const { field, setup, control, read, same, shows, first, second, enter, point } = subject;
  const showing = (state) => expect.poll(read).toEqual(shows[state]);

  it("is named and described, and takes the caller's props and children", async () => {
    const ref = createRef<HTMLElement>();
    const props = { ref, className: "mine", "aria-describedby": "more" };
    mountField(field({ ...props, children: <p id="more">More.</p> }), { ...setup, start: first });
    expect(control()).toHaveAccessibleName("Answer");
    expect(control()).toHaveAccessibleDescription(/More\..*A hint\./);
    expect(item()).toHaveClass("mine");
    expect(item()).toContainElement(screen.getByText("More."));
    expect(item()).toContainElement(ref.current);
    expect(danglingIds(formElement())).toEqual([]);
    await expectNoAxeViolations(item());
  });

  it.each([
    ["a default", first, "first"],
    ["no default", undefined, "blank"],
    ["null", null, "blank"],
  ])("from %s: is filled by keyboard, saves, posts and resets", async (_, start, state) => {
    const form = mountField(field(), { ...setup, start });
    await showing(state);
    await tabIn();
    expect(item()).toContainElement(document.activeElement as HTMLElement);
    await enter();
    await showing("second");
    await press("Reset");
    await showing(state);

    await tabIn();
    await enter();
    same(await form.save(), second);
    same(await form.posted(), second);
    expect(item()).toHaveAttribute("data-touched");
  });

  it("shows a value set from code", async () => {
    const form = mountField(field(), setup);
    await form.set(first);
    await showing("first");
    await act(async () => form.form().reset({ answer: second }));
    await showing("second");
    same(await form.save(), second);
    await form.set(null);
    await showing("blank");
  });

  it("shows its error, takes focus for it, and drops it once mended", async () => {
    const isSecond = (value) => subject.isSame(value, second);
    const schema = setup.schema.refine(isSecond, "Not that.");
    const form = mountField(field(), { ...setup, schema, start: first });
    await press("Save");
    await expect.poll(message).toBe("Not that.");
    await expect.poll(() => item().contains(document.activeElement)).toBe(true);
    expect(control()).toHaveAttribute("aria-invalid", "true");
    expect(control()).toHaveAccessibleDescription(/A hint\..*Not that\./);
    expect(form.saved).toEqual([]);
    await expectNoAxeViolations(item());

    await tabIn();
    await enter();
    screen.getByText("Save").focus();
    await expect.poll(message).toBe("");
    expect(control()).not.toHaveAttribute("aria-invalid", "true");
  });

  it("runs the caller's onBlur before its own", async () => {
    const touched: unknown[] = [];
    const onBlur = vi.fn(() => touched.push(form.form().getFieldState("answer").isTouched));
    const form = mountField(field({ onBlur }), { ...setup, start: first });
    await tabIn();
    await act(async () => screen.getByText("Before").focus());
    expect(touched[0]).toBe(false);
    await expect.poll(item).toHaveAttribute("data-touched");
  });

  it("is out of reach while disabled, and loses nothing", async () => {
    const form = mountField(field({ disabled: true }), { ...setup, start: first });
    await tabIn();
    expect(screen.getByText("Save")).toHaveFocus();
    expect(item()).toHaveAttribute("data-disabled");
    await showing("first");
    await expectNoAxeViolations(item());
    form.update(field());
    same(await form.save(), first);
  });

  it("takes focus while read-only, but no change", async () => {
    const form = mountField(field({ readOnly: true }), { ...setup, start: first });
    await tabIn();
    expect(item()).toContainElement(document.activeElement as HTMLElement);
    // A key that the field ignores may submit the form, which changes nothing.
    await enter();
    expect(read()).toEqual(shows.first);
    await (point?.() ?? userEvent.click(control(), { force: true }));
    await userEvent.keyboard("{Escape}");
    expect(read()).toEqual(shows.first);
    await expectNoAxeViolations(item());
    same(await form.save(), first);
    same(await form.posted(), first);
  });
}
