import { zodResolver } from "@hookform/resolvers/zod";
import { act, render, screen } from "@testing-library/react";
import { useFieldArray, useForm, useFormContext, useFormState, useWatch } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { FormField, FormRoot, FormSubmit, TextField, useZodForm } from "formstead";
import { box, deferred, errorOf, mount, pause, save, Text } from "./harness";

// The options that the differential test leaves out. Each case must hold for both hooks.

const hooks = {
  useZodForm,
  useForm: (schema, options) => useForm({ ...options, resolver: zodResolver(schema) }),
};

describe.each(Object.entries(hooks))("under %s", (_, useSubject) => {
  /** `draw` runs in the form's own component, so what it reads of `formState` is tracked. */
  function show(schema, options, draw) {
    const view = { saved: [] };
    function Page() {
      const form = useSubject(schema, options);
      Object.assign(view, { form });
      return (
        <FormRoot form={form} onSubmit={(values) => void view.saved.push(values)}>
          {draw(form)}
          <FormSubmit>Save</FormSubmit>
        </FormRoot>
      );
    }
    render(<Page />);
    return view;
  }
  const short = z.object({ a: z.string().min(2, "Short") });
  const blank = { defaultValues: { a: "" } };

  it("delayError holds an error back, and drops one that is corrected in time", async () => {
    show(short, { ...blank, mode: "onChange", delayError: 400 }, () => <Text name="a" />);
    await userEvent.type(box("a"), "xy");
    await pause(500);
    expect(errorOf("a")).toBe("");
    await userEvent.keyboard("{Backspace}");
    await expect.poll(() => errorOf("a")).toBe("Short");
  });

  it("register converts with valueAsNumber, valueAsDate and setValueAs", async () => {
    const schema = z.object({ n: z.number(), d: z.date(), s: z.array(z.string()) });
    const view = show(schema, {}, ({ register }) => (
      <>
        <input aria-label="n" type="number" {...register("n", { valueAsNumber: true })} />
        <input aria-label="d" type="date" {...register("d", { valueAsDate: true })} />
        <input aria-label="s" {...register("s", { setValueAs: (text) => `${text}`.split(",") })} />
      </>
    ));
    await userEvent.fill(box("n"), "1.5");
    await userEvent.fill(box("d"), "2026-03-10");
    await userEvent.fill(box("s"), "x,y");
    await save();
    await expect
      .poll(() => view.saved)
      .toEqual([{ n: 1.5, d: new Date("2026-03-10"), s: ["x", "y"] }]);
  });

  it("registered boxes, radios and a multiple select hold lists and choices", async () => {
    const list = z.array(z.string());
    const schema = z.object({ boxes: list, radio: z.string(), many: list, agree: z.boolean() });
    const view = show(schema, {}, ({ register }) => (
      <>
        <input aria-label="x" type="checkbox" value="x" {...register("boxes")} />
        <input aria-label="y" type="checkbox" value="y" {...register("boxes")} />
        <input aria-label="r" type="radio" value="r" {...register("radio")} />
        <input aria-label="agree" type="checkbox" {...register("agree")} />
        <select aria-label="many" multiple {...register("many")}>
          <option>m</option>
          <option>n</option>
        </select>
      </>
    ));
    for (const name of ["y", "r"]) await userEvent.click(box(name));
    await userEvent.selectOptions(box("many"), ["n"]);
    await save();
    await expect
      .poll(() => view.saved)
      .toEqual([{ boxes: ["y"], radio: "r", many: ["n"], agree: false }]);
  });

  it("a registered file input gives its files", async () => {
    const schema = z.object({ f: z.instanceof(FileList).refine((all) => all.length === 1) });
    const view = show(schema, {}, ({ register }) => (
      <input aria-label="f" type="file" {...register("f")} />
    ));
    await userEvent.upload(box("f"), new File(["x"], "a.txt"));
    await save();
    await expect.poll(() => view.saved[0]?.f[0].name).toBe("a.txt");
  });

  it("a registered input shows its own defaultValue and defaultChecked", async () => {
    const schema = z.object({ a: z.string(), b: z.boolean(), n: z.number(), s: z.string() });
    const view = show(schema, {}, ({ register }) => (
      <>
        <input aria-label="n" defaultValue="5" {...register("n", { valueAsNumber: true })} />
        <select aria-label="s" defaultValue="two" {...register("s")}>
          <option>one</option>
          <option>two</option>
        </select>
        <input aria-label="a" defaultValue="Ada" {...register("a")} />
        <input aria-label="b" type="checkbox" defaultChecked {...register("b")} />
      </>
    ));
    const values = { a: "Ada", b: true, n: 5, s: "two" };
    expect(view.form.getValues()).toEqual(values);
    expect(["a", "n", "s"].map((name) => box(name).value)).toEqual(["Ada", "5", "two"]);
    await save();
    await expect.poll(() => view.saved).toEqual([values]);
  });

  it("a registered input with no default holds what the browser shows in it", async () => {
    const text = z.string();
    const view = show(z.object({ id: text, s: text, r: text }), {}, ({ register }) => (
      <>
        <input type="hidden" value="7" {...register("id")} />
        <input aria-label="r" type="range" {...register("r")} />
        <select aria-label="s" {...register("s")}>
          <option>one</option>
          <option>two</option>
        </select>
      </>
    ));
    expect(box("s")).toHaveValue("one");
    await save();
    await expect.poll(() => view.saved).toEqual([{ id: "7", s: "one", r: "50" }]);
  });

  it("a list's own error is under root, until an edit puts it right", async () => {
    const schema = z.object({ rows: z.array(z.object({ a: z.string() })).min(2, "Two") });
    let list;
    function Rows() {
      list = useFieldArray({ name: "rows" });
      return list.fields.map(({ id }, row) => <Text key={id} name={`rows.${row}.a`} />);
    }
    show(schema, { defaultValues: { rows: [{ a: "x" }] } }, ({ formState }) => (
      <>
        <Rows />
        <output>{`root: ${formState.errors.rows?.root?.message}`}</output>
      </>
    ));
    await save();
    await screen.findByText("root: Two");
    await act(async () => list.append({ a: "y" }));
    await screen.findByText("root: undefined");
    await act(async () => list.remove(0));
    await screen.findByText("root: Two");
  });

  it("an input's default yields to the form's, and does not come back once it is deleted", async () => {
    const schema = z.object({ a: z.string(), b: z.string() });
    show(schema, { defaultValues: { a: "form" } }, ({ register, watch }) => (
      <>
        <input aria-label="a" defaultValue="own" {...register("a")} />
        {watch("a") === "go" && <input aria-label="b" defaultValue="late" {...register("b")} />}
        <output>{watch("b")}</output>
      </>
    ));
    expect(box("a")).toHaveValue("form");
    await userEvent.fill(box("a"), "go");
    await expect.element(box("b")).toHaveValue("late");
    await userEvent.clear(box("b"));
    await pause();
    expect(box("b")).toHaveValue("");
  });

  it("register's value option gives a first value", async () => {
    const view = show(short, {}, ({ register }) => (
      <input aria-label="a" {...register("a", { value: "Ada" })} />
    ));
    await save();
    await expect.poll(() => view.saved).toEqual([{ a: "Ada" }]);
  });

  it("useWatch and watch give their own default while there is no value", async () => {
    const Watcher = () => <output>{useWatch({ name: "b", defaultValue: "none" })}</output>;
    show(short, blank, () => <Watcher />);
    expect(screen.getByRole("status")).toHaveTextContent("none");
  });

  it("asynchronous defaults set isLoading, and then fill the fields", async () => {
    const loaded = deferred();
    const view = show(short, { defaultValues: () => loaded.promise }, ({ formState, register }) => (
      <>
        <output>{`loading: ${formState.isLoading}`}</output>
        <input aria-label="a" {...register("a")} />
      </>
    ));
    expect(screen.getByText("loading: true")).toBeVisible();
    await act(async () => loaded.resolve({ a: "Ada" }));
    await screen.findByText("loading: false");
    expect(box("a")).toHaveValue("Ada");
    expect(view.form.formState.defaultValues).toEqual({ a: "Ada" });
  });

  it("isValidating and validatingFields follow an asynchronous rule", async () => {
    const gate = deferred<boolean>();
    const schema = z.object({ a: z.string().refine((text) => text !== "x" || gate.promise) });
    show(schema, { ...blank, mode: "onChange" }, ({ formState }) => (
      <>
        <output>{`${formState.isValidating} ${!!formState.validatingFields.a}`}</output>
        <FormField
          name="a"
          render={({ field, fieldState }) => (
            <input aria-label="a" aria-busy={{ ...fieldState }.isValidating} {...field} />
          )}
        />
      </>
    ));
    await userEvent.type(box("a"), "x");
    await screen.findByText("true true");
    await expect.element(box("a")).toHaveAttribute("aria-busy", "true");
    gate.resolve(true);
    await screen.findByText("false false");
    await expect.element(box("a")).toHaveAttribute("aria-busy", "false");
  });

  it("isValid follows setValue, reset and a list's edits", async () => {
    const schema = z.object({ rows: z.array(z.object({ a: z.string().min(2) })).min(1) });
    let list;
    function Rows() {
      list = useFieldArray({ name: "rows" });
      return list.fields.map(({ id }, row) => <Text key={id} name={`rows.${row}.a`} />);
    }
    const view = show(schema, { defaultValues: { rows: [] } }, ({ formState }) => (
      <>
        <output>{`valid: ${formState.isValid}`}</output>
        <Rows />
      </>
    ));
    await act(async () => list.append({ a: "ok" }));
    await screen.findByText("valid: true");
    await expect.element(box("rows.0.a")).toHaveFocus();
    await act(async () => list.update(0, { a: "x" }));
    await screen.findByText("valid: false");
    expect(box("rows.0.a")).toHaveValue("x");
    await act(async () => list.replace([{ a: "one" }, { a: "two" }]));
    await screen.findByText("valid: true");
    await act(async () => list.insert(1, { a: "" }, { focusName: "rows.2.a" }));
    await screen.findByText("valid: false");
    await expect.element(box("rows.2.a")).toHaveFocus();
    await act(async () => view.form.reset({ rows: [{ a: "ok" }] }));
    await screen.findByText("valid: true");
  });

  it("the callbacks in rules hear of a change and a blur", async () => {
    const rules = { onChange: vi.fn(), onBlur: vi.fn() };
    show(short, blank, () => (
      <FormField
        name="a"
        rules={rules}
        render={({ field }) => <input aria-label="a" {...field} />}
      />
    ));
    await userEvent.type(box("a"), "x");
    await userEvent.tab();
    expect(rules.onChange.mock.calls.map(([event]) => event.target.value)).toEqual(["x"]);
    expect(rules.onBlur).toHaveBeenCalledOnce();
  });

  it("subscribe and watch hear each edit with its name", async () => {
    const view = show(short, blank, () => <Text name="a" />);
    const heard = [];
    const watched = [];
    view.form.subscribe({
      name: "a",
      formState: { values: true },
      callback: ({ values }) => heard.push(values.a),
    });
    view.form.watch(({ a }, { name, type }) => watched.push([a, name, type]));
    await userEvent.type(box("a"), "xy");
    expect(heard).toEqual(["x", "xy"]);
    expect(watched).toEqual([
      ["x", "a", "change"],
      ["xy", "a", "change"],
    ]);
  });

  it("useFormState follows one name's dirty and touched marks", async () => {
    function Marks() {
      const { dirtyFields, touchedFields } = useFormState({ name: "a" });
      return <output>{`${!!dirtyFields.a} ${!!touchedFields.a}`}</output>;
    }
    show(short, blank, () => [<Text key="a" name="a" />, <Marks key="marks" />]);
    await userEvent.type(box("a"), "x");
    await userEvent.tab();
    await screen.findByText("true true");
    await userEvent.clear(box("a"));
    await screen.findByText("false true");
  });

  it("criteriaMode all lists every broken rule", async () => {
    const schema = z.object({ a: z.string().min(3, "Short").regex(/\d/, "Digit") });
    const view = show(schema, { defaultValues: { a: "x" }, criteriaMode: "all" }, () => (
      <Text name="a" />
    ));
    await save();
    await expect.poll(() => errorOf("a")).toBe("Short\nDigit");
    expect(view.form.getFieldState("a").error.types).toEqual({
      too_small: "Short",
      invalid_format: "Digit",
    });
  });

  it("a root error does not block the next submit, and goes with it", async () => {
    const view = show(short, { defaultValues: { a: "ok" } }, ({ formState }) => (
      <output>{formState.errors.root?.server?.type ?? "none"}</output>
    ));
    act(() => view.form.setError("root.server", { type: "500", message: "Down" }));
    await screen.findByText("500");
    await save();
    await expect.poll(() => view.saved).toEqual([{ a: "ok" }]);
    await screen.findByText("none");
  });

  it("reset takes a function, and resetField a new default", async () => {
    const view = show(short, { defaultValues: { a: "one" } }, ({ formState }) => (
      <>
        <output>{`dirty: ${formState.isDirty}`}</output>
        <Text name="a" />
      </>
    ));
    act(() => view.form.reset((values) => ({ a: `${values.a}!` })));
    expect(box("a")).toHaveValue("one!");
    act(() => view.form.resetField("a", { defaultValue: "two" }));
    expect(box("a")).toHaveValue("two");
    await userEvent.fill(box("a"), "three");
    await screen.findByText("dirty: true");
    act(() => view.form.reset());
    expect(box("a")).toHaveValue("two");
  });

  it("unregister drops a value and its error, unless told to keep them", async () => {
    const schema = z.object({ a: z.string().optional(), b: z.string().optional() });
    const view = show(schema, { defaultValues: { a: "x", b: "y" } }, () => null);
    view.form.register("a");
    view.form.register("b");
    act(() => view.form.unregister("a"));
    act(() => view.form.unregister("b", { keepValue: true }));
    await save();
    await expect.poll(() => view.saved).toEqual([{ b: "y" }]);
  });

  it("setError and trigger can take focus", async () => {
    const view = show(
      z.object({ a: z.string().min(2), b: z.string() }),
      { defaultValues: { a: "x", b: "y" } },
      () => (
        <>
          <Text name="a" />
          <TextField name="b" label="b" />
        </>
      ),
    );
    act(() => view.form.setError("b", { message: "No" }, { shouldFocus: true }));
    await expect.element(box("b")).toHaveFocus();
    await act(() => view.form.trigger("a", { shouldFocus: true }));
    await expect.element(box("a")).toHaveFocus();
  });

  it("the disabled option reaches every kind of input, and lets go again", async () => {
    const schema = z.object({ a: z.string(), b: z.string() });
    function Page({ disabled }) {
      const form = useSubject(schema, { defaultValues: { a: "x", b: "y" }, disabled });
      return (
        <FormRoot form={form}>
          <Text name="a" />
          <input aria-label="b" {...form.register("b")} />
        </FormRoot>
      );
    }
    const { rerender } = render(<Page disabled />);
    for (const name of "ab") await expect.element(box(name)).toBeDisabled();
    rerender(<Page disabled={false} />);
    for (const name of "ab") await expect.element(box(name)).toBeEnabled();
    expect([box("a").value, box("b").value]).toEqual(["x", "y"]);
  });
});

describe("as in HTML", () => {
  const named = z.object({ name: z.string() });
  const options = { defaultValues: { name: "Ada" } };
  async function post(children, press, props = {}) {
    const action = vi.fn();
    mount(named, children, { options, action, ...props });
    await press();
    await expect.poll(() => action.mock.calls.length).toBe(1);
    return [...action.mock.calls[0][0]];
  }

  it("an image button posts where it was pressed", async () => {
    const entries = await post(
      <input type="image" name="map" alt="Map" width={40} height={40} />,
      () => userEvent.click(screen.getByAltText("Map")),
    );
    expect(entries.map(([name]) => name).sort()).toEqual(["map.x", "map.y", "name"]);
  });

  it("dirname posts a field's direction", async () => {
    expect(await post(<Text name="name" dir="rtl" dirname="name.dir" />, save)).toEqual([
      ["name", "Ada"],
      ["name.dir", "rtl"],
    ]);
  });

  it("an app's formdata listener can add an entry", async () => {
    const entries = await post(<Text name="name" />, () => {
      document.forms[0].addEventListener("formdata", (event) =>
        event.formData.append("token", "t"),
      );
      return save();
    });
    expect(entries).toEqual([
      ["name", "Ada"],
      ["token", "t"],
    ]);
  });

  it("an input and a button outside the form belong to it by its id", async () => {
    render(
      <>
        <input form="outer" name="note" defaultValue="n" aria-label="note" />
        <button form="outer" name="go" value="far">
          Outside
        </button>
      </>,
    );
    const press = () => userEvent.click(screen.getByText("Outside"));
    expect(await post(<Text name="name" />, press, { id: "outer" })).toEqual([
      ["note", "n"],
      ["go", "far"],
      ["name", "Ada"],
    ]);
  });
});

it("a form that starts at its inputs' own defaults is clean, and a reset returns to them", async () => {
  function Inputs() {
    const { register, formState } = useFormContext();
    return (
      <>
        <output>{`dirty: ${formState.isDirty}`}</output>
        <input aria-label="a" defaultValue="Ada" {...register("a")} />
        <input aria-label="n" defaultValue="5" {...register("n", { valueAsNumber: true })} />
      </>
    );
  }
  const { form } = mount(z.object({ a: z.string(), n: z.number() }), <Inputs />);
  await screen.findByText("dirty: false");
  await userEvent.fill(box("a"), "Bo");
  await screen.findByText("dirty: true");
  act(() => form.reset());
  await screen.findByText("dirty: false");
  expect([box("a").value, box("n").value]).toEqual(["Ada", "5"]);
});

it("the schema's default wins over a select's first option", () => {
  const Select = () => (
    <select aria-label="s" {...useFormContext().register("s")}>
      <option>one</option>
      <option>two</option>
    </select>
  );
  const { form } = mount(z.object({ s: z.enum(["one", "two"]).default("two") }), <Select />);
  expect([box("s").value, form.getValues("s")]).toEqual(["two", "two"]);
});

it("a registered box whose value is text is no answer once it is unticked", async () => {
  function Boxes() {
    const { register } = useFormContext();
    return ["terms", "gift"].map((name) => (
      <input key={name} aria-label={name} type="checkbox" value="yes" {...register(name)} />
    ));
  }
  const schema = z.object({ terms: z.string(), gift: z.enum(["yes"]).optional() });
  const action = vi.fn();
  const { form } = mount(schema, <Boxes />, { action });
  for (const name of ["terms", "terms", "gift", "gift"]) await userEvent.click(box(name));
  await save();
  await expect.poll(() => Object.keys(form.getErrors())).toEqual(["terms"]);
  await userEvent.click(box("terms"));
  await save();
  await expect
    .poll(() => action.mock.calls.map(([data]) => [...data]))
    .toEqual([[["terms", "yes"]]]);
});
