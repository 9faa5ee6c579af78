import { zodResolver } from "@hookform/resolvers/zod";
import { act, cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { useState } from "react";
import { Controller, useFieldArray, useForm, type UseFormReturn } from "react-hook-form";
import { expect, it } from "vitest";
import * as z from "zod";
import { Form, FormField, FormRoot, useZodForm } from "formstead";
import { allErrors } from "../../src/core/hook-form/errors";

// useZodForm with FormRoot, beside useForm with zodResolver in a plain <form>. Where the plain side
// does more than an app would, that is a difference listed in docs/reference/react-hook-form.md.

const text = z.string().min(2, "Short");
const schema = z.object({
  field: text,
  registered: text,
  controlled: text,
  group: z.object({ field: text, registered: text }),
  rows: z.array(z.object({ field: text, registered: text })),
});
const pair = (word: string) => ({ field: word, registered: word });
const start = { ...pair("x"), controlled: "ok", group: pair("ok"), rows: [pair("r0"), pair("x")] };
const FLAT = ["field", "registered", "controlled", "group.field", "group.registered"];

const word = fc.constantFrom("x", "y", "ok", "fine");
const flat = fc.constantFrom(...FLAT);
const name = fc.constantFrom(...FLAT, "rows.0.field", "rows.0.registered", "rows.1.field");
const pairs = fc.record({ field: word, registered: word });
const values = fc.record({
  field: word,
  registered: word,
  controlled: word,
  group: pairs,
  rows: fc.array(pairs, { maxLength: 3 }),
});
const flags = (...keys: string[]) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, fc.boolean()])));
const step = (kind: string, ...parts: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(kind), ...parts);
const setOptions = flags("shouldDirty", "shouldTouch", "shouldValidate");
const steps = fc.array(
  fc.oneof(
    { arbitrary: step("type", name, word), weight: 6 },
    { arbitrary: step("blur", name), weight: 2 },
    { arbitrary: step("submit"), weight: 3 },
    step("setValue", flat, word, setOptions),
    step("setValue", fc.constant("group"), pairs, setOptions),
    step("setValues", fc.record({ field: word, registered: word, controlled: word }), setOptions),
    step(
      "reset",
      fc.option(values, { nil: undefined }),
      flags("keepErrors", "keepTouched", "keepDefaultValues", "keepIsSubmitted", "keepSubmitCount"),
    ),
    step("resetField", flat, flags("keepError", "keepTouched")),
    step("setError", flat),
    step("clearErrors", fc.option(flat, { nil: undefined })),
    step(
      "trigger",
      fc.option(fc.oneof(flat, fc.array(flat, { minLength: 1 })), { nil: undefined }),
    ),
    step("values", values),
    step("append", word),
    step("remove", fc.nat(2)),
    step("swap", fc.nat(2), fc.nat(2)),
  ),
  { minLength: 4, maxLength: 12 },
);

type Mode = "onSubmit" | "onChange" | "onBlur" | "onTouched" | "all";
interface Setting {
  mode: Mode;
  reValidateMode: "onChange" | "onBlur" | "onSubmit";
}

function mount(isOurs: boolean, setting: Setting) {
  const subject = { isOurs, setting, saved: [] as unknown[] } as {
    isOurs: boolean;
    setting: Setting;
    saved: unknown[];
    form: UseFormReturn;
    list: ReturnType<typeof useFieldArray>;
    state: object;
    setValues: (values: object) => void;
    container: HTMLElement;
  };
  const useSubject = isOurs
    ? (options: object) => useZodForm(schema, options)
    : (options: object) => useForm({ ...options, resolver: zodResolver(schema) });
  const draw = ({ field, fieldState }: { field: object; fieldState: { invalid: boolean } }) => (
    <input {...field} aria-invalid={fieldState.invalid} />
  );

  function Page() {
    const [values, setValues] = useState<object>();
    const form = useSubject({
      ...setting,
      defaultValues: start,
      values,
    }) as unknown as UseFormReturn;
    const list = useFieldArray({ control: form.control, name: "rows" });
    const { isDirty, isSubmitted, isSubmitSuccessful, submitCount, touchedFields } = form.formState;
    const state = { isDirty, isSubmitted, isSubmitSuccessful, submitCount, touchedFields };
    Object.assign(subject, { form, list, setValues, state });
    const pairAt = (prefix: string) => (
      <>
        <FormField name={`${prefix}field`} render={draw} />
        <input {...form.register(`${prefix}registered`)} />
      </>
    );
    const fields = (
      <>
        {pairAt("")}
        <Controller name="controlled" render={draw} />
        {pairAt("group.")}
        {list.fields.map(({ id }, index) => (
          <div key={id}>{pairAt(`rows.${index}.`)}</div>
        ))}
      </>
    );
    const save = (saved: unknown) => void subject.saved.push(saved);
    if (isOurs) {
      return (
        <FormRoot form={form} onSubmit={save}>
          {fields}
        </FormRoot>
      );
    }
    function saveAsBaseline(saved: unknown) {
      save(saved);
      form.resetDefaultValues(form.getValues());
    }
    return (
      <Form {...form}>
        <form onSubmit={form.handleSubmit(saveAsBaseline)}>{fields}</form>
      </Form>
    );
  }
  subject.container = render(<Page />).container;
  return subject;
}

type Subject = ReturnType<typeof mount>;

async function type({ isOurs, setting, form }: Subject, input: HTMLInputElement, value: string) {
  if (input.value === value) return;
  const { error } = form.getFieldState(input.name);
  const isLeftByTrigger =
    error?.message === "Short" &&
    setting.mode === "onSubmit" &&
    setting.reValidateMode !== "onSubmit";
  fireEvent.change(input, { target: { value } });
  if (!isOurs && isLeftByTrigger && !form.formState.isSubmitted) await form.trigger(input.name);
}

async function perform(subject: Subject, [kind, ...args]: unknown[]) {
  const { form, list, container } = subject;
  const [first, second] = structuredClone(args) as [never, never];
  const input = [...container.querySelectorAll("input")].find(({ name }) => name === first);
  const { length } = list.fields;
  if (kind === "type") await (input && type(subject, input, second));
  else if (kind === "blur") void (input && fireEvent.blur(input));
  else if (kind === "submit") container.querySelector("form")!.requestSubmit();
  else if (kind === "setError") form.setError(first, { type: "manual", message: "Manual" });
  else if (kind === "values") subject.setValues(first);
  else if (kind === "append") list.append(pair(first), { shouldFocus: false });
  else if (kind === "remove") void (first < length && list.remove(first));
  else if (kind === "swap") void (first < length && second < length && list.swap(first, second));
  else await (form[kind as "trigger"] as (...all: unknown[]) => unknown)(...structuredClone(args));
}

/** Focus comes on timers, and would blur one form for the other. It has tests of its own. */
const withoutFocus = { shouldFocusError: false };

function stateOf({ form, state, saved, container }: Subject) {
  const inputs = [...container.querySelectorAll("input")];
  return {
    ...JSON.parse(JSON.stringify(state)),
    saved,
    values: form.getValues(),
    errors: allErrors(form)
      .map(({ name, message }) => `${name} ${message}`)
      .sort(),
    shown: inputs.map(({ name, value }) => [name, value]),
    dirty: inputs.map(({ name }) => form.getFieldState(name).isDirty),
  };
}

it("reaches the state that useForm with zodResolver reaches, through any actions", async () => {
  const settings = fc.record({
    mode: fc.constantFrom<Mode>("onSubmit", "onChange", "onBlur", "onTouched", "all"),
    reValidateMode: fc.constantFrom("onChange", "onBlur", "onSubmit"),
  });
  await fc.assert(
    fc.asyncProperty(settings, steps, async (setting, all) => {
      cleanup();
      const subjects = [false, true].map((isOurs) =>
        mount(isOurs, { ...setting, ...withoutFocus }),
      );
      for (const one of all) {
        for (const subject of subjects) await act(() => perform(subject, one));
        expect(stateOf(subjects[1]!)).toEqual(stateOf(subjects[0]!));
      }
    }),
    { seed: 12, numRuns: 120 },
  );
}, 180_000);
