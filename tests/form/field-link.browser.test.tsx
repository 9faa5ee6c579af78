import { act, cleanup, render } from "@testing-library/react";
import fc from "fast-check";
import React, { Fragment, useState } from "react";
import {
  Controller,
  useFieldArray,
  type UseControllerReturn,
  type UseFormReturn,
} from "react-hook-form";
import { expect, it } from "vitest";
import { z } from "zod";
import { Form, FormField, useZodForm } from "formstead";
import { listErrors } from "../../src/core/chain/error-messages";

// Under useZodForm, FormField has its own link to the form. It must be `Controller` to the letter.

// React 19.0 has no Activity, so there that field is always awake.
const Activity = React.Activity ?? (({ children }) => <Fragment>{children}</Fragment>);

const text = z.string().min(2);
const schema = z.object({
  a: text,
  ab: text.optional(),
  group: z.object({ inner: text }),
  tags: z.array(text).max(1),
  rows: z.array(z.object({ cell: text })).min(1),
});
const start = {
  a: "",
  ab: "ok",
  group: { inner: "" },
  tags: [],
  rows: [{ cell: "r0" }, { cell: "" }],
};
const NAMES = ["a", "ab", "group.inner", "rows.0.cell", "rows.1.cell"];

const word = fc.constantFrom("", "x", "ok", "fine");
const name = fc.constantFrom(...NAMES);
const place = fc.nat(2);
const values = fc.record({
  a: word,
  ab: word,
  group: fc.record({ inner: word }),
  tags: fc.array(word, { maxLength: 2 }),
  rows: fc.array(fc.record({ cell: word }), { maxLength: 3 }),
});
const flags = (...keys: string[]) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, fc.boolean()])));
const step = (kind: string, ...parts: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(kind), ...parts);
const steps = fc.array(
  fc.oneof(
    { arbitrary: step("type", name, word), weight: 5 },
    { arbitrary: step("blur", name), weight: 2 },
    step("type", fc.constant("tags"), fc.array(word, { maxLength: 2 })),
    step(
      "setValue",
      fc.constantFrom("a", "ab", "group.inner"),
      word,
      flags("shouldDirty", "shouldTouch", "shouldValidate"),
    ),
    step("setValue", fc.constant("group"), fc.record({ inner: word }), flags("shouldDirty")),
    step(
      "reset",
      fc.option(values, { nil: undefined }),
      flags("keepErrors", "keepDirtyValues", "keepTouched", "keepDefaultValues"),
    ),
    step("resetField", fc.constantFrom("a", "group.inner")),
    step("setError", fc.constantFrom("a", "ab")),
    step("clearErrors"),
    step("trigger", fc.option(name, { nil: undefined })),
    { arbitrary: step("submit"), weight: 2 },
    step("props", fc.record({ values })),
    step("props", fc.record({ isDisabled: fc.boolean() })),
    step("props", fc.record({ isFormDisabled: fc.boolean() })),
    step("props", fc.record({ isMounted: fc.boolean() })),
    step("props", fc.record({ isActive: fc.boolean() })),
    step("props", fc.record({ hasDeps: fc.boolean() })),
    step("append", word),
    step("remove", place),
    step("move", place, place),
  ),
  { minLength: 4, maxLength: 14 },
);

interface Setting {
  mode: "onSubmit" | "onChange" | "onBlur" | "onTouched" | "all";
  unregisters: boolean;
}

function mount(Field: typeof Controller, { mode, unregisters }: Setting) {
  const seen = new Map<string, UseControllerReturn>();
  const subject = { seen } as {
    seen: typeof seen;
    form: UseFormReturn;
    list: ReturnType<typeof useFieldArray>;
    setProps: (more: object) => void;
    container: HTMLElement;
  };

  function draw(state: UseControllerReturn) {
    const { field, fieldState, formState } = state;
    seen.set(field.name, state);
    const shown = {
      value: field.value,
      disabled: !!field.disabled,
      errors: listErrors(fieldState.error, field.name),
      isDirty: fieldState.isDirty,
      isTouched: fieldState.isTouched,
      submitCount: field.name === "a" && formState.submitCount,
    };
    return (
      <output ref={field.ref} title={field.name}>
        {JSON.stringify(shown)}
      </output>
    );
  }

  function Page() {
    const [props, setProps] = useState<Record<string, never>>({
      isMounted: true,
      isActive: true,
    } as never);
    const form = useZodForm(schema, {
      mode,
      defaultValues: start,
      values: props.values,
      disabled: props.isFormDisabled,
    }) as unknown as UseFormReturn;
    const list = useFieldArray({ control: form.control, name: "rows" });
    Object.assign(subject, {
      form,
      list,
      setProps: (more: object) => setProps({ ...props, ...more }),
    });
    return (
      <Form {...form}>
        <Field
          name="a"
          rules={props.hasDeps ? { deps: ["group.inner"] } : undefined}
          render={draw}
        />
        {props.isMounted && (
          <Field name="ab" {...(unregisters && { shouldUnregister: true })} render={draw} />
        )}
        <Activity mode={props.isActive ? "visible" : "hidden"}>
          <Field name="group.inner" disabled={props.isDisabled} render={draw} />
        </Activity>
        <Field name="tags" render={draw} />
        {list.fields.map(({ id }, index) => (
          <Field key={id} name={`rows.${index}.cell`} render={draw} />
        ))}
      </Form>
    );
  }
  subject.container = render(<Page />).container;
  return subject;
}

type Subject = ReturnType<typeof mount>;
const visible = ({ container }: Subject) =>
  [...container.querySelectorAll("output")].filter((one) => one.style.display !== "none");

async function perform(subject: Subject, [kind, ...args]: unknown[]) {
  const { form, list, seen } = subject;
  const [first, second] = structuredClone(args) as [never, never];
  const field = visible(subject).some(({ title }) => title === first)
    ? seen.get(first)?.field
    : undefined;
  const { length } = list.fields;
  if (kind === "type") await field?.onChange(second);
  else if (kind === "blur") await field?.onBlur();
  else if (kind === "submit") await form.handleSubmit(() => {})();
  else if (kind === "setError") form.setError(first, { type: "manual", message: "Manual" });
  else if (kind === "props") subject.setProps(first);
  else if (kind === "append") list.append({ cell: first }, { shouldFocus: false });
  else if (kind === "remove") void (first < length && list.remove(first));
  else if (kind === "move") void (first < length && second < length && list.move(first, second));
  else await (form[kind as "trigger"] as (...all: unknown[]) => unknown)(...structuredClone(args));
}

const shownBy = (subject: Subject) =>
  visible(subject).map((one) => ({ name: one.title, ...JSON.parse(one.textContent) }));

/**
 * The state, with each field's flags as the form holds them. `Controller` can go on showing an old
 * flag when the signal bore another field's name; FormField must show its flag or the true one.
 */
function stateOf(subject: Subject) {
  const { form } = subject;
  return {
    values: form.getValues(),
    errors: listErrors(form.getErrors(), "")
      .map(({ name, message }) => `${name} ${message}`)
      .sort(),
    fields: shownBy(subject).map((shown) => {
      const { error, isDirty, isTouched } = form.getFieldState(shown.name);
      return { ...shown, errors: listErrors(error, shown.name), isDirty, isTouched };
    }),
  };
}

it("reaches the same state as Controller through any actions", { timeout: 120_000 }, async () => {
  const settings = fc.record({
    mode: fc.constantFrom("onSubmit", "onChange", "onBlur", "onTouched", "all"),
    unregisters: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(settings, steps, async (setting, all) => {
      cleanup();
      const subjects = [mount(Controller, setting), mount(FormField, setting)];
      for (const one of all) {
        for (const subject of subjects) await act(() => perform(subject, one));
        expect(stateOf(subjects[1]!)).toEqual(stateOf(subjects[0]!));
        const allowed = [stateOf(subjects[1]!).fields, shownBy(subjects[0]!)];
        for (const [index, shown] of shownBy(subjects[1]!).entries()) {
          for (const key in shown)
            expect(allowed.map((all) => all[index][key])).toContainEqual(shown[key]);
        }
      }
    }),
    { seed: 7, numRuns: 150 },
  );
});
