import { act, screen } from "@testing-library/react";
import { createRef } from "react";
import { useFormContext } from "react-hook-form";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FileField, FormFieldArray, NumberField, TextField, type ListHandle } from "formstead";
import { expectNoAxeViolations } from "../support/axe";
import {
  bothHooks,
  boxes,
  button,
  group,
  guest,
  Guests,
  guestsCalled,
  mountWith,
  party,
  press,
  tap,
  texts,
} from "./harness";

const announced = () => document.querySelector("[data-slot=form-field-array-status]")!.textContent;

describe.each(bothHooks)("under %s", (hook) => {
  const start = (...names: string[]) => ({ defaultValues: guestsCalled(...names) });

  test("the buttons edit in place, move focus and announce", async () => {
    const { saved } = mountWith(hook, party, start("Ada", "Bo"), <Guests />);
    const [ada, bo] = boxes();
    await press("Add guest");
    expect(boxes()[2]).toHaveFocus();
    expect(announced()).toBe("Guest 3 added");
    await userEvent.keyboard("Cy");

    await press("Move guest 1 down");
    expect(boxes().slice(0, 2)).toEqual([bo, ada]);
    expect(boxes()[1]).toBe(ada);
    expect(button("Move guest 2 down")).toHaveFocus();
    expect(announced()).toBe("Guest 1 moved to position 2 of 3");

    await press("Remove guest 1");
    expect(texts()).toEqual(["Ada", "Cy"]);
    expect(button("Remove guest 1")).toHaveFocus();
    expect(announced()).toBe("Guest 1 removed, 2 left");
    expect(saved).toEqual([]);

    await userEvent.type(boxes()[1]!, "{Enter}");
    await expect.poll(() => saved).toEqual([guestsCalled("Ada", "Cy")]);
    await press("Remove guest 2");
    await userEvent.keyboard("{Enter}");
    expect(button("Add guest")).toHaveFocus();
  });

  test("blank text and 0 are rows like any other", async () => {
    const { form } = mountWith(
      hook,
      z.object({ list: z.array(z.any()) }),
      { defaultValues: { list: ["", 0, "a"] } },
      <FormFieldArray name="list" label="List" newRow="">
        {(row) => <TextField name={row.name} label={row.label} />}
      </FormFieldArray>,
    );
    await tap("Add row to list");
    await tap("Move row 2 of list up");
    await tap("Remove row 3 of list");
    expect(texts()).toEqual(["0", "", ""]);
    expect(form.getValues("list")).toEqual([0, "", ""]);
  });

  test("a nested list moves with its row, and every button has its own name", async () => {
    const schema = z.object({ guests: z.array(guest.extend({ phones: z.array(z.string()) })) });
    const guests = [
      { name: "Ada", phones: ["1", "2"] },
      { name: "Bo", phones: [] },
    ];
    const { form } = mountWith(
      hook,
      schema,
      { defaultValues: { guests } },
      <FormFieldArray name="guests" label="Guests" rowLabel="Guest" newRow={guests[1]}>
        {(row) => (
          <FormFieldArray name={`${row.name}.phones`} label="Phones" rowLabel="Phone" newRow="">
            {(phone) => <TextField name={phone.name} label={phone.label} />}
          </FormFieldArray>
        )}
      </FormFieldArray>,
    );
    const [one, two] = boxes();
    await press("Move phone 2 of guest 1 up");
    await press("Move guest 1 down");
    await press("Add phone to guest 1");
    await userEvent.keyboard("3");
    expect(boxes()[1]).toBe(two);
    expect(boxes()[2]).toBe(one);
    expect(form.getValues("guests")).toEqual([
      { name: "Bo", phones: ["3"] },
      { name: "Ada", phones: ["2", "1"] },
    ]);
    const names = screen.getAllByRole("button").map((each) => each.ariaLabel ?? each.textContent);
    expect(new Set(names).size).toBe(names.length);
    await expectNoAxeViolations();
  });

  test("code makes the same edits, several at once, and leaves focus alone", () => {
    const list = createRef<ListHandle>();
    mountWith(hook, party, start("a", "b"), <Guests listRef={list} max={4} />);
    const a = boxes()[0]!;
    act(() => a.focus());
    act(() => {
      const { append, insert, move, remove, replace } = list.current!;
      const made = [append({ name: "c" }), insert(0), move(1, 3), replace(0, { name: "d" })];
      expect(made).toEqual([true, true, true, true]);
      const refused = [append(), remove(4), remove(-1), move(0, 4), move(0.5, 1), replace(9, {})];
      expect(refused).not.toContain(true);
    });
    expect(texts()).toEqual(["d", "b", "c", "a"]);
    expect(boxes()[3]).toHaveFocus();
    expect(boxes()[3]).toBe(a);
  });

  test("reset, setValue and values redraw the list", () => {
    const { form, update } = mountWith(hook, party, start("a", "b"), <Guests />);
    act(() => form.setValue("guests", guestsCalled("x", "y", "z").guests));
    expect(texts()).toEqual(["x", "y", "z"]);
    act(() => form.setValue("guests", [{ name: "only" }]));
    expect(form.getValues()).toEqual(guestsCalled("only"));
    act(() => form.reset());
    expect(texts()).toEqual(["a", "b"]);
    update({ values: guestsCalled("v") });
    expect(texts()).toEqual(["v"]);
    act(() => form.reset({ guests: null }));
    expect(texts()).toEqual([]);
  });

  test("a removed default row does not come back in a new one", async () => {
    const { form } = mountWith(hook, party, start("a", "b"), <Guests />);
    await tap("Remove guest 1");
    expect(form.getValues()).toEqual(guestsCalled("b"));
    await tap("Add guest");
    expect(texts()).toEqual(["b", ""]);
  });

  test("adding a row makes the list dirty", async () => {
    const { form } = mountWith(hook, party, start("a"), <Guests />);
    await tap("Add guest");
    expect(form.getFieldState("guests").isDirty).toBe(true);
    await tap("Remove guest 2");
    expect(form.getFieldState("guests").isDirty).toBe(false);
  });

  test("touched follows its row, and dirty compares with the defaults", async () => {
    const { form } = mountWith(hook, party, start("a", "b"), <Guests />);
    const states = (name: string) => boxes().map((box) => box.hasAttribute(`data-${name}`));
    await userEvent.click(boxes()[0]!);
    await press("Move guest 1 down");
    expect(states("touched")).toEqual([false, true]);
    expect(states("dirty")).toEqual([true, true]);
    await press("Move guest 2 up");
    expect(states("touched")).toEqual([true, false]);
    expect(form.getFieldState("guests").isDirty).toBe(false);
    await press("Remove guest 2");
    expect(form.getFieldState("guests").isDirty).toBe(true);
    await press("Remove guest 1");
    await press("Add guest");
    expect(states("touched")).toEqual([false]);
  });

  test("a chosen file and a half-typed number follow their row", async () => {
    const row = z.object({ file: z.file().nullable(), size: z.number().nullable() });
    const blank = { file: null, size: null };
    const { saved } = mountWith(
      hook,
      z.object({ rows: z.array(row) }),
      { defaultValues: { rows: [blank, blank] } },
      <FormFieldArray name="rows" label="Scans" rowLabel="Scan" newRow={blank}>
        {({ name }) => (
          <>
            <FileField name={`${name}.file`} label="File" />
            <NumberField name={`${name}.size`} label="Size" locale="de-DE" />
          </>
        )}
      </FormFieldArray>,
    );
    const sizes = () => screen.getAllByLabelText<HTMLInputElement>("Size");
    await userEvent.upload(screen.getAllByLabelText("File")[1]!, new File(["x"], "x.txt"));
    await userEvent.type(sizes()[1]!, "1,");
    await tap("Move scan 2 up");
    expect(group("Scan 1")).toHaveTextContent("x.txt");
    expect(group("Scan 2")).not.toHaveTextContent("x.txt");
    await userEvent.keyboard("5{Enter}");
    await expect
      .poll(() => saved)
      .toEqual([{ rows: [{ file: expect.any(File), size: 1.5 }, blank] }]);
  });

  test("inputs from register keep their text", async () => {
    function Registered({ name }: { name: string }) {
      return <input aria-label="Name" {...useFormContext().register(name)} />;
    }
    const { form } = mountWith(
      hook,
      party,
      start("a", "b", "c"),
      <FormFieldArray name="guests" label="Guests" rowLabel="Guest" newRow={{ name: "" }}>
        {(row) => <Registered name={`${row.name}.name`} />}
      </FormFieldArray>,
    );
    await tap("Move guest 3 up");
    await tap("Remove guest 1");
    await tap("Add guest");
    await userEvent.keyboard("d");
    expect(texts()).toEqual(["c", "b", "d"]);
    expect(form.getValues()).toEqual(guestsCalled("c", "b", "d"));
    act(() => form.reset());
    expect(texts()).toEqual(["a", "b", "c"]);
  });

  test("shouldUnregister loses nothing when rows move", async () => {
    const options = { ...start("a", "b", "c"), shouldUnregister: true };
    const { form } = mountWith(hook, party, options, <Guests />);
    await expect.poll(texts).toEqual(["a", "b", "c"]);
    await userEvent.fill(boxes()[2]!, "typed");
    await tap("Move guest 3 up");
    await tap("Remove guest 1");
    expect(texts()).toEqual(["typed", "b"]);
    expect(form.getValues()).toEqual(guestsCalled("typed", "b"));
  });

  test("a disabled form's list cannot be edited", () => {
    mountWith(hook, party, { ...start("a"), disabled: true }, <Guests />);
    act(() => button("Remove guest 1").click());
    expect(button("Add guest")).toHaveAttribute("aria-disabled", "true");
    expect(texts()).toEqual(["a"]);
  });
});

test("the schema's limits turn buttons off, and they keep the focus", async () => {
  const schema = z.object({ guests: z.array(guest).min(1).max(2) });
  mountWith("useZodForm", schema, { defaultValues: guestsCalled("a") }, <Guests />);
  await press("Add guest");
  expect(button("Add guest")).toHaveAttribute("aria-disabled", "true");
  await press("Move guest 2 up");
  expect(button("Move guest 1 up")).toHaveAttribute("aria-disabled", "true");
  expect(button("Move guest 1 up")).toHaveFocus();
  await press("Remove guest 1");
  await userEvent.keyboard("{Enter}");
  expect(button("Remove guest 1")).toHaveFocus();
  expect(texts()).toEqual(["a"]);
});

test("a new row has the schema's defaults under those of newRow", async () => {
  const schema = z.object({ guests: z.array(guest.extend({ seats: z.number().default(1) })) });
  const { form } = mountWith("useZodForm", schema, {}, <Guests newRow={{ name: "New" }} />);
  await press("Add guest");
  expect(form.getValues("guests")).toEqual([{ name: "New", seats: 1 }]);
});
