import { cleanup, fireEvent, screen } from "@testing-library/react";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  FormAutosave,
  FormCheck,
  FormDraft,
  FormFieldArray,
  FormWhen,
  useFormLeaveGuard,
} from "formstead";
import { box, deferred, mount, pause, Text } from "../form/harness";
import { clearStorageAfterEach, fill, notice, press, stored } from "./harness";

clearStorageAfterEach();

const text = z.string().optional();
const schema = z.object({ a: text, b: text });
const type = (name, value) => fireEvent.change(box(name), { target: { value } });
const restored = () => expect.poll(notice).toMatch(/has been restored/);
const closePage = () => dispatchEvent(new Event("pagehide"));

describe("a draft", () => {
  test("that a reset has ended does not come back with newer data", async () => {
    const record = (b) => ({ options: { values: { a: "saved", b } } });
    const fields = (
      <>
        <FormDraft storageKey="k" />
        <Text name="a" />
        <button type="reset">Cancel</button>
      </>
    );
    mount(schema, fields, record("old"));
    await fill("a", "mine");
    cleanup();

    const { update } = mount(schema, fields, record("old"));
    await restored();
    await press("Cancel");
    await expect.poll(stored).toBeNull();
    update(record("new"));
    await pause();
    expect([box("a").value, notice()]).toEqual(["saved", ""]);
  });

  test("restores the plain inputs of the branches and rows that it brings back", async () => {
    const withRows = schema.extend({ rows: z.array(z.object({ note: text })) });
    const fields = (
      <>
        <FormDraft storageKey="k" />
        <Text name="a" />
        <FormWhen name="a" is="more">
          <input name="b" aria-label="b" />
        </FormWhen>
        <FormFieldArray name="rows" label="Rows">
          {({ name }) => <input name={`${name}.note`} aria-label={name} />}
        </FormFieldArray>
      </>
    );
    mount(withRows, fields);
    await fill("a", "more");
    await fill("b", "In a branch");
    for (const [index, note] of ["Removed", "Moved up"].entries()) {
      await press("Add row to rows");
      await fill(`rows.${index}`, note);
    }
    await userEvent.click(screen.getAllByRole("button", { name: /^Remove/ })[0]);
    cleanup();

    mount(withRows, fields);
    await restored();
    expect([box("b").value, box("rows.0").value]).toEqual(["In a branch", "Moved up"]);
  });

  test("and the guard take an empty valueAsNumber or valueAsDate box for no edit", async () => {
    let guard;
    function Boxes() {
      const { register } = useFormContext();
      guard = useFormLeaveGuard();
      return (
        <>
          <input type="number" {...register("count", { valueAsNumber: true })} />
          <input type="date" {...register("day", { valueAsDate: true })} />
        </>
      );
    }
    mount(
      schema.extend({ count: z.number(), day: z.date() }),
      <>
        <FormDraft storageKey="k" />
        <Text name="a" />
        <Boxes />
      </>,
    );
    await fill("a", "undone");
    await fill("a", "");
    closePage();
    expect([guard.shouldBlock(), stored()]).toEqual([false, null]);
  });
});

describe("autosave", () => {
  /** Types a value whose check never answers, and waits until a save has asked for that check. */
  async function waitForCheck() {
    const check = vi.fn((value) => (value === "slow" ? deferred().promise : Promise.resolve()));
    const page = mount(
      schema,
      <>
        <Text name="a">
          <FormCheck check={check} debounce={60_000} />
        </Text>
        <FormAutosave debounce={0} />
      </>,
    );
    type("a", "slow");
    await expect.poll(() => check.mock.calls.length).toBe(1);
    return page;
  }

  test("never sends a value whose check an edit has cut short", async () => {
    const { saved } = await waitForCheck();
    type("a", "free");
    await expect.poll(() => saved).toEqual([{ a: "free" }]);
  });

  test("does not wait for a check once the page closes", async () => {
    const { saved } = await waitForCheck();
    closePage();
    await expect.poll(() => saved).toEqual([{ a: "slow" }]);
  });

  test("saves, as the page closes, an edit that undoes the save under way", async () => {
    const sent = [];
    const onSubmit = ({ a }) => new Promise(() => sent.push(a));
    mount(
      schema,
      <>
        <Text name="a" />
        <FormAutosave debounce={0} />
      </>,
      { onSubmit, options: { defaultValues: { a: "old" } } },
    );
    type("a", "new");
    await expect.poll(() => sent).toEqual(["new"]);
    type("a", "old");
    closePage();
    await expect.poll(() => sent).toEqual(["new", "old"]);
  });

  test("catches up with what was typed while it was disabled", async () => {
    const fields = (disabled) => (
      <>
        <Text name="a" />
        <FormAutosave debounce={0} disabled={disabled} />
      </>
    );
    const { saved, update } = mount(schema, fields(true));
    type("a", "offline");
    await pause();
    expect(saved).toEqual([]);
    update({ children: fields(false) });
    await expect.poll(() => saved).toEqual([{ a: "offline" }]);
  });
});
