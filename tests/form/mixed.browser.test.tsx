import { act, render, screen } from "@testing-library/react";
import React, { memo, type ReactNode } from "react";
import { Controller, useForm, useFormContext, type UseFormReturn } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  Form,
  FormCheck,
  FormFieldArray,
  FormRoot,
  FormSubmit,
  FormWhen,
  TextField,
  useFormPhase,
  useZodForm,
} from "formstead";
import { box, button, deferred, errorOf, mount, pause, save, state, Text } from "./harness";

// Our fields beside React Hook Form's own `register` and `Controller`.

const { Activity } = React;
const pair = z.object({ a: z.string(), b: z.string() });
const Registered = ({ name, ...props }: { name: string; type?: string; value?: string }) => (
  <input aria-label={props.value ?? name} {...props} {...useFormContext().register(name)} />
);
const Controlled = ({ name }: { name: string }) => (
  <Controller name={name} render={({ field }) => <input aria-label={name} {...field} />} />
);
const Unnamed = ({ name }: { name: string }) => (
  <Controller
    name={name}
    render={({ field }) => <button type="button" aria-label={name} ref={field.ref} />}
  />
);
const OWNERS = [
  ["register", Registered],
  ["Controller", Controlled],
] as const;
const Dirty = () => <output>{`${useFormPhase().dirty}`}</output>;
const isDirty = () => screen.getByRole("status").textContent === "true";
const recordInto = (posts: string[]) => (data: FormData) =>
  void posts.push(`${new URLSearchParams(data as never)}`);

describe.each(OWNERS)("an input from %s", (_, Input) => {
  it("is validated by the state, after another field has been", async () => {
    const { form } = mount(
      pair,
      <>
        <Text name="a" />
        <Input name="b" />
      </>,
      { options: { mode: "onBlur" } },
    );
    await userEvent.type(box("a"), "x{Tab}y{Tab}");
    await pause();
    expect(form.getErrors()).toEqual({});
  });

  it("is left out in a hidden branch, and has its text again when that is shown", async () => {
    const posts: string[] = [];
    mount(
      z.object({ a: z.string(), b: z.string().min(5).optional() }),
      <>
        <Text name="a" />
        <FormWhen name="a" is="on">
          <Input name="b" />
        </FormWhen>
      </>,
      { options: { defaultValues: { a: "on", b: "x" } }, action: recordInto(posts) },
    );
    await save();
    await expect.poll(state).toBe("error");
    await userEvent.fill(box("a"), "off");
    await save();
    await expect.poll(() => posts).toEqual(["a=off"]);
    await userEvent.fill(box("a"), "on");
    expect(box("b")).toHaveValue("x");
  });

  it("works when a shown branch and a hidden one both have its name", async () => {
    const branch = (is: string) => (
      <FormWhen name="a" is={is}>
        <Input name="b" />
      </FormWhen>
    );
    const { saved } = mount(
      pair,
      <>
        {branch("one")}
        {branch("two")}
      </>,
      { options: { defaultValues: { a: "one" } } },
    );
    await userEvent.type(screen.getByRole("textbox"), "x{Enter}");
    await expect.poll(() => saved).toEqual([{ a: "one", b: "x" }]);
  });

  it("loses the error that trigger gave it when it is corrected", async () => {
    const { form } = mount(pair, <Input name="b" />);
    await act(() => form.trigger("b"));
    expect(form.getFieldState("b").invalid).toBe(true);
    await userEvent.type(box("b"), "x");
    await expect.poll(() => form.getErrors()).toEqual({});
  });
});

describe.each([...OWNERS, ["a Controller whose control has no name", Unnamed] as const])(
  "focus on %s",
  (_, Input) => {
    function Own({ errors }: { errors?: object }) {
      const form = useZodForm(pair, { errors });
      return (
        <Form {...form}>
          <form onSubmit={form.handleSubmit(() => {})}>
            <Input name="b" />
            <Text name="a" />
            <button>Save</button>
          </form>
        </Form>
      );
    }

    it("follows a failed submit in the app's own form", async () => {
      render(<Own />);
      await save();
      await expect.element(box("b")).toHaveFocus();
    });

    it("follows the errors option", async () => {
      render(<Own errors={{ b: { type: "server", message: "No" } }} />);
      await expect.element(box("b")).toHaveFocus();
    });
  },
);

describe("while an asynchronous refinement holds a submit", () => {
  function setUp() {
    const gates: ReturnType<typeof deferred<boolean>>[] = [];
    const held = () => (gates.push(deferred()), gates.at(-1)!.promise);
    const schema = z.object({ a: z.string().refine(held), b: z.string().min(2, "Short") });
    const view = mount(schema, <Text name="b" />, {
      options: { defaultValues: { a: "a", b: "one" } },
    });
    async function release(count: number) {
      await expect.poll(() => gates.length).toBeGreaterThanOrEqual(count);
      for (const gate of gates) gate.resolve(true);
    }
    return { ...view, release };
  }

  it("setValues has the current values validated, and then sent", async () => {
    const { form, saved, release } = setUp();
    await save();
    await release(1);
    await expect.poll(state).toBe("success");
    await save();
    form.setValues({ b: "two" });
    await release(2);
    await release(3);
    await expect
      .poll(() => saved)
      .toEqual([
        { a: "a", b: "one" },
        { a: "a", b: "two" },
      ]);
  });

  it("setValues with an invalid value sends nothing", async () => {
    const { form, saved, release } = setUp();
    await save();
    form.setValues({ b: "x" });
    await release(1);
    await release(2);
    await expect.poll(() => errorOf("b")).toBe("Short");
    expect(saved).toEqual([]);
  });

  it("a row that is removed meanwhile is not posted", async () => {
    const gate = deferred<boolean>();
    const schema = z.object({ rows: z.array(z.string()).refine(() => gate.promise) });
    const action = vi.fn();
    const rows = (...names) => names.map((name) => <Text key={name} name={name} />);
    const { form, update } = mount(schema, rows("rows.0", "rows.1"), {
      options: { defaultValues: { rows: ["kept", "removed"] } },
      action,
    });
    await save();
    update({ children: rows("rows.0") });
    form.setValue("rows", ["kept"]);
    gate.resolve(true);
    await expect.poll(() => action.mock.calls.length).toBe(1);
    expect([...action.mock.calls[0][0]]).toEqual([["rows.0", "kept"]]);
  });

  it("a reset ends it, with nothing sent and no success", async () => {
    const { form, saved, release } = setUp();
    await save();
    form.reset();
    await release(1);
    await expect.poll(state).toBe("idle");
    expect(saved).toEqual([]);
  });
});

describe.skipIf(!Activity).each([["FormField", Text] as const, ...OWNERS])(
  "%s in a hidden Activity",
  (_, Input) => {
    const step = (mode: "visible" | "hidden") => (
      <Activity mode={mode}>
        <Input name="town" />
      </Activity>
    );

    it("posts what was validated, and its error is seen", async () => {
      const posts: string[] = [];
      const { form, update } = mount(
        z.object({ town: z.string().min(2, "Short") }),
        step("visible"),
        {
          action: recordInto(posts),
        },
      );
      await userEvent.type(box("town"), "old");
      update({ children: step("hidden") });
      form.setValue("town", "new");
      await save();
      await expect.poll(() => posts).toEqual(["town=new"]);
      form.setValue("town", "x");
      await save();
      await expect.element(await screen.findByRole("alert")).toHaveTextContent(/town: Short/i);
    });
  },
);

describe("values", () => {
  class Post {
    a: string;
    b: string;
    constructor(text: string) {
      this.a = this.b = text;
    }
  }

  it("follows a class instance, also in a memoized input from register", () => {
    const Memoized = memo(({ form }: { form: UseFormReturn }) => (
      <input aria-label="b" {...form.register("b")} />
    ));
    function Page({ text }: { text: string }) {
      const form = useZodForm(pair, { values: new Post(text) });
      return (
        <FormRoot form={form}>
          <Text name="a" />
          <Memoized form={form as never} />
        </FormRoot>
      );
    }
    const view = render(<Page text="one" />);
    for (const text of ["two", "three"]) {
      view.rerender(<Page text={text} />);
      expect([box("a").value, box("b").value]).toEqual([text, text]);
    }
  });

  it("with keepDirtyValues keeps a list that has lost a row, and takes the rest", async () => {
    const options = (title: string) => ({
      values: { title, tags: ["x", "y", "z"] },
      resetOptions: { keepDirtyValues: true },
    });
    const { saved, update } = mount(
      z.object({ title: z.string(), tags: z.array(z.string()) }),
      <>
        <FormFieldArray name="tags" label="Tags" rowLabel="Tag">
          {(row) => <Text name={row.name} />}
        </FormFieldArray>
        <Dirty />
      </>,
      { options: options("old") },
    );
    await userEvent.click(button("Remove tag 1"));
    update({ options: options("new") });
    await pause();
    expect(isDirty()).toBe(true);
    await save();
    await expect.poll(() => saved).toEqual([{ title: "new", tags: ["y", "z"] }]);
  });
});

describe("a field's own defaultValue", () => {
  const fields = (
    <>
      <TextField name="a" label="a" defaultValue="Ada" />
      <TextField name="b" label="b" defaultValue="Unused" />
      <Dirty />
    </>
  );

  it("is shown, clean, saved and reset to, where the form gives none", async () => {
    const { form, saved } = mount(pair, fields, { options: { defaultValues: { b: "Given" } } });
    expect([box("a").value, box("b").value, isDirty()]).toEqual(["Ada", "Given", false]);
    await userEvent.fill(box("a"), "");
    expect([box("a").value, isDirty()]).toEqual(["", true]);
    act(() => form.reset());
    await save();
    await expect.poll(() => saved).toEqual([{ a: "Ada", b: "Given" }]);
    act(() => form.reset({ b: "Other" }));
    expect(box("a")).toHaveValue("Ada");
  });

  it("fills a new row, which a reset takes away again", async () => {
    const { form } = mount(
      z.object({ rows: z.array(z.object({ unit: z.string() })) }),
      <FormFieldArray name="rows" label="Rows">
        {(row) => <TextField name={`${row.name}.unit`} label="unit" defaultValue="kg" />}
      </FormFieldArray>,
    );
    await userEvent.click(button("Add row to rows"));
    expect(form.getValues()).toEqual({ rows: [{ unit: "kg" }] });
    act(() => form.reset());
    expect(form.getValues()).toEqual({ rows: [] });
  });
});

describe("FormCheck", () => {
  function setUp() {
    const answer = deferred<string>();
    const check = vi.fn(() => answer.promise);
    const field = (children?: ReactNode) => <Text name="a">{children}</Text>;
    const view = mount(
      z.object({ a: z.string() }),
      field(<FormCheck check={check} debounce={60_000} />),
    );
    return { ...view, answer, check, field };
  }

  it("holds trigger", async () => {
    const { form, answer } = setUp();
    await userEvent.type(box("a"), "taken");
    const verdict = form.trigger();
    answer.resolve("Taken");
    expect(await verdict).toBe(false);
    await expect.poll(() => errorOf("a")).toBe("Taken");
  });

  it("holds a submit after its field has unmounted", async () => {
    const { saved, update, answer } = setUp();
    await userEvent.type(box("a"), "taken");
    update({ children: <p>Step two</p> });
    await save();
    answer.resolve("Taken");
    await expect.element(await screen.findByRole("alert")).toHaveTextContent("a: Taken");
    expect(saved).toEqual([]);
  });

  it("holds nothing once the app has taken it out of its field", async () => {
    const { saved, update, check, field } = setUp();
    await userEvent.type(box("a"), "mine");
    update({ children: field() });
    await save();
    await expect.poll(() => saved).toEqual([{ a: "mine" }]);
    expect(check).not.toHaveBeenCalled();
  });
});

describe.each(["useZodForm", "useForm"])("reset under %s", (hook) => {
  const defaultValues = { a: "old", b: "old" };
  const useSubject =
    hook === "useForm"
      ? () => useForm({ defaultValues })
      : () => useZodForm(pair, { defaultValues });
  let form: UseFormReturn;
  function Page() {
    form = useSubject() as never;
    return (
      <FormRoot form={form}>
        <Text name="a" />
        <Registered name="b" />
        <button type="reset">Reset</button>
      </FormRoot>
    );
  }

  it("keeps its options with a registered input", async () => {
    render(<Page />);
    await userEvent.type(box("b"), "er");
    act(() => form.setError("a", { message: "Mine" }));
    await act(async () => form.reset(undefined, { keepErrors: true }));
    await pause();
    expect([errorOf("a"), box("b").value]).toEqual(["Mine", "old"]);
  });

  it("by a button puts back both kinds of input", async () => {
    render(<Page />);
    await userEvent.type(box("a"), "er{Tab}new");
    await userEvent.click(button("Reset"));
    await expect.poll(() => [box("a").value, box("b").value]).toEqual(["old", "old"]);
  });
});

it.each([
  [undefined, "saved"],
  ["defaults", ""],
] as const)("with resetTo: %s, a reset after a save shows '%s'", async (resetTo, text) => {
  const { form } = mount(z.object({ a: z.string() }), <Text name="a" />, { options: { resetTo } });
  await userEvent.type(box("a"), "saved{Enter}");
  await expect.poll(state).toBe("success");
  act(() => form.reset());
  expect(box("a")).toHaveValue(text);
});

it("drops the server's error for a value that setValues changes, and keeps the other", async () => {
  const { form } = mount(
    pair,
    <>
      <Text name="a" />
      <Text name="b" />
    </>,
    {
      options: { defaultValues: { a: "a", b: "b" } },
      onSubmit: () => ({ fieldErrors: { a: ["No"], b: ["No"] } }),
    },
  );
  await save();
  await expect.poll(state).toBe("error");
  act(() => form.setValues({ a: "new", b: "b" }));
  expect([errorOf("a"), errorOf("b"), state()]).toEqual(["", "No", "idle"]);
});

it("shows the browser's own message with shouldUseNativeValidation", async () => {
  mount(
    pair,
    <>
      <Text name="a" />
      <Registered name="b" />
    </>,
    { options: { shouldUseNativeValidation: true }, constraints: false },
  );
  await save();
  await expect
    .poll(() => [box("a").validationMessage, box("b").validationMessage])
    .toEqual(["Required", "Required"]);
  await userEvent.type(box("b"), "x");
  await expect.poll(() => box("b").validationMessage).toBe("");
});

it("knows at mount that valid defaults are valid, and stays one object while it is watched", async () => {
  const forms = new Set();
  function Page() {
    const form = useZodForm(pair, { defaultValues: { a: "a", b: "b" } });
    forms.add(form);
    return (
      <FormRoot form={form}>
        <Text name="a" />
        <FormSubmit disabled={!form.formState.isValid}>{form.watch("a")}</FormSubmit>
      </FormRoot>
    );
  }
  render(<Page />);
  await expect.element(button("a")).toBeEnabled();
  forms.clear();
  await userEvent.type(box("a"), "{End}bc");
  await screen.findByRole("button", { name: "abc" });
  expect(forms.size).toBe(1);
});
