import { createFormControl, type UseFormProps, type UseFormReturn } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { createAdapter } from "../../src/core/hook-form/adapter";
import { FieldHandle, sendFieldEvent } from "../../src/core/hook-form/controlled-field";
import type { FormEvent } from "../../src/core/hook-form/events";

// What src/core/hook-form assumes and React Hook Form's docs do not promise. A failure here after
// an upgrade names the assumption that no longer holds.

function open(options: UseFormProps = {}) {
  const defaultValues = { a: "1", group: { b: "2" }, rows: [{ c: "3" }] };
  const form = createFormControl({ defaultValues, ...options }).formControl as UseFormReturn;
  const adapter = createAdapter(form);
  const events: FormEvent[] = [];
  adapter.open();
  adapter.on((event) => event.type !== "state" && events.push(event));
  const a = form.register("a");
  return { form, adapter, events, a, types: () => events.map(({ type }) => type) };
}

const passing = () => vi.fn(async (values: object) => ({ values, errors: {} }));

describe("signals", () => {
  it("clearing an unknown name makes a subscriber hear the whole state, defaults included", () => {
    expect(open({ disabled: true }).adapter.state).toMatchObject({
      disabled: true,
      submitCount: 0,
      defaultValues: { a: "1" },
    });
  });

  it("an input's change has a name and a type, and setValue has only a name", async () => {
    const { form, a, events } = open();
    await a.onChange({ type: "change", target: { name: "a", value: "x" } });
    form.setValue("a", "y");
    expect(events).toEqual([
      { type: "edit", name: "a", source: "person" },
      { type: "edit", name: "a", source: "code" },
    ]);
  });

  it("setValues has a type key and no name, and leaves the record of touched fields in place", () => {
    const { form, types } = open();
    form.setValues({ a: "x" });
    expect(types()).toEqual(["bulkEdit"]);
  });

  it("reset signals its values first, and then replaces the record of touched fields", () => {
    const { form, types } = open();
    form.reset();
    expect(types()).toEqual(["bulkEdit", "reset"]);
  });

  it("unregister has neither a name nor a type key", () => {
    const { form, types } = open();
    form.unregister("a");
    expect(types()).toEqual(["unregister"]);
  });

  it("nothing but a reset replaces the record of touched fields", async () => {
    const { form, adapter, a } = open();
    await a.onBlur({ type: "blur", target: { name: "a", value: "1" } });
    form.setValue("a", "x", { shouldTouch: true });
    form.resetField("a");
    form.resetDefaultValues({ a: "y" });
    await form.trigger();
    await form.handleSubmit(() => {})();
    expect(adapter.resets).toBe(0);
  });

  it("a submit ends with a higher count, unless a reset ends it", async () => {
    const { form, events } = open();
    await form.handleSubmit(() => {})();
    expect(events).toEqual([{ type: "submitStart" }, { type: "submitEnd", isSuccessful: true }]);
    await form.handleSubmit(() => form.reset())();
    expect(events).toContainEqual({ type: "submitEnd", isSuccessful: undefined });
  });

  it("a subscription can be ended and made again around a change", () => {
    const { form, adapter, events } = open();
    adapter.change(() => form.setValue("a", "x"), { type: "setup" });
    form.setValue("a", "y");
    expect(events).toEqual([{ type: "setup" }, { type: "edit", name: "a", source: "code" }]);
  });
});

describe("the resolver", () => {
  it.each(["handleSubmit", "trigger", "onChange"])("is called before %s returns", (call) => {
    const resolver = passing();
    const { form, a } = open({ resolver, mode: "onChange" });
    resolver.mockClear();
    if (call === "handleSubmit") void form.handleSubmit(() => {})();
    else if (call === "trigger") void form.trigger("a");
    else void a.onChange({ type: "change", target: { name: "a", value: "x" } });
    expect(resolver).toHaveBeenCalledOnce();
  });

  it("is asked about the one name of an edit, and is given each field's ref", async () => {
    const resolver = passing();
    const { form, a } = open({ resolver, mode: "onChange" });
    const input = document.createElement("input");
    form.register("group.b");
    a.ref(input);
    await a.onChange({ type: "change", target: { name: "a", value: "x" } });
    const [, , options] = resolver.mock.lastCall as unknown[];
    expect(options).toMatchObject({ names: ["a"], fields: { a: { ref: input } } });
  });

  it("a handler that throws leaves the submit unsuccessful, and the throw comes out", async () => {
    const { form, adapter } = open();
    await expect(form.handleSubmit(() => Promise.reject("no"))()).rejects.toBe("no");
    expect(adapter.state).toMatchObject({ isSubmitted: true, isSubmitSuccessful: false });
  });
});

describe("a controlled field", () => {
  it("an event whose target has no type gives its own value, whatever the ref holds", async () => {
    const { form, adapter, a } = open();
    a.ref(new FieldHandle());
    await sendFieldEvent(adapter, "a", undefined, "change", { n: 1 });
    expect(form.getValues("a")).toEqual({ n: 1 });
  });

  it("a ref that is no element keeps the value, and is what setError focuses", () => {
    const { form, a } = open();
    const handle = Object.assign(new FieldHandle(), { target: { focus: vi.fn() } });
    a.ref(handle);
    form.setError("a", { message: "No" }, { shouldFocus: true });
    expect([form.getValues("a"), handle.target.focus.mock.calls.length]).toEqual(["1", 1]);
  });

  it("register's value option fills a name that has no value, and no other", () => {
    const { form } = open();
    form.register("new", { value: "first" });
    form.register("group.b", { value: "first" });
    expect(form.getValues(["new", "group.b"])).toEqual(["first", "2"]);
  });
});

describe("rows", () => {
  it("unregister can clear a row's errors and touched state and keep its value", () => {
    const { form } = open();
    form.setValue("rows.0.c", "3", { shouldTouch: true });
    form.setError("rows.0.c", { message: "No" });
    form.unregister("rows.0", { keepValue: true, keepDefaultValue: true, keepDirty: true });
    expect(form.getFieldState("rows.0.c")).toMatchObject({ invalid: false, isTouched: false });
    expect(form.getValues("rows")).toEqual([{ c: "3" }]);
  });

  it("resetDefaultValues works out again what is dirty", () => {
    const { form, adapter } = open();
    form.setValue("rows", []);
    adapter.setBaseline(adapter.state.defaultValues!);
    expect([form.getFieldState("rows").isDirty, adapter.state.isDirty]).toEqual([true, true]);
  });

  it("a reset with no values resets the <form> of a registered input, and forgets that input", () => {
    const { form, a } = open();
    const element = document.createElement("form");
    const input = element.appendChild(document.createElement("input"));
    const onReset = vi.fn();
    element.addEventListener("reset", onReset);
    a.ref(input);
    form.reset();
    form.setValue("a", "later");
    expect([onReset.mock.calls.length, input.value]).toEqual([1, ""]);
  });
});
