import { act, render } from "@testing-library/react";
import { createPortal } from "react-dom";
import { FormProvider, useForm } from "react-hook-form";
import { expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { FormRoot, useZodForm } from "formstead";
import { readAnswer } from "../../../src/core/inputs/read-answer";
import { answerStrings } from "../../../src/core/strings/field";
import { item, message, mountField, press, tabIn } from "./field-form";
import type { Subject } from "./index";

/** Swaps each text node for a `<font>`, as a browser does when it translates the page. */
function translate(root: Element) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement!.matches("textarea, option, style")) continue;
    text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
  }
}

function OtherForm({ children }) {
  return <FormProvider {...useForm()}>{children}</FormProvider>;
}

/** What a field does among the things that real apps and browsers do to it. */
export function inAnApp(subject: Subject) {
  const { field, setup, control, read, same, shows, first, second, enter } = subject;

  it("reports the person's edits, and no change from code", async () => {
    const onValueChange = vi.fn();
    const form = mountField(field({ onValueChange }), setup);
    await form.set(first);
    expect(onValueChange).not.toHaveBeenCalled();
    await act(async () => form.form().setFocus("answer"));
    await expect.poll(() => item().contains(document.activeElement)).toBe(true);
    await enter();
    await form.save();
    same(onValueChange.mock.lastCall![0], subject.reports ?? second);
  });

  it("serves the form of its `control` beneath another's provider", async () => {
    const form = mountField(null, { ...setup, start: first });
    form.update(<OtherForm>{field({ control: form.form().control })}</OtherForm>);
    await expect.poll(read).toEqual(shows.first);
    await tabIn();
    await enter();
    same(await form.save(), second);
  });

  if (setup.hook === "useForm") return;

  it("tells a review its answer as the person saw it", async () => {
    const form = mountField(field(), { ...setup, start: first });
    await tabIn();
    await enter();
    await form.save();
    expect(readAnswer(control(), answerStrings)).toEqual(subject.reviewed ?? [shows.second]);
  });

  it("neither crashes nor goes stale on a translated page", async () => {
    const schema = setup.schema.refine((value) => subject.isSame(value, second), "Not that.");
    async function textAfterUse(betweenSteps) {
      const form = mountField(field(), { ...setup, schema, start: first });
      betweenSteps(item());
      await press("Save");
      await expect.poll(message).toBe("Not that.");
      betweenSteps(item());
      await tabIn();
      await enter();
      same(await form.save(), second);
      const shown = item().cloneNode(true) as Element;
      // Announcements come and go on timers.
      shown.querySelectorAll("[aria-live], [role=status]").forEach((live) => live.remove());
      form.unmount();
      return shown.textContent;
    }
    expect(await textAfterUse(translate)).toBe(await textAfterUse(() => {}));
  });

  it("takes focus for its error in a shadow root", async () => {
    const host = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => host.remove());
    const shadow = host.attachShadow({ mode: "open" });
    const schema = z.object({ answer: setup.schema.refine(() => false, "Not that.") });
    function App() {
      const form = useZodForm(schema, { defaultValues: { answer: first } });
      return <FormRoot form={form}>{field()}</FormRoot>;
    }
    render(createPortal(<App />, shadow));
    await act(async () => shadow.querySelector("form")!.requestSubmit());
    await expect.poll(() => shadow.activeElement?.closest("[data-slot=form-item]")).toBeTruthy();
    expect(shadow.textContent).toContain("Not that.");
  });

  it("adds no blank page from inside a short scrolling panel", () => {
    const before = document.documentElement.scrollHeight;
    mountField(
      <div style={{ height: 50, overflow: "auto" }}>
        <div style={{ height: 5000 }} />
        {field()}
        {field({ labelPosition: "hidden" })}
      </div>,
      { ...setup, start: first },
    );
    expect(document.documentElement.scrollHeight).toBeLessThan(before + 1000);
  });
}
