import type { ElementType } from "react";
import { describe, expect } from "vitest";
import type { FieldCase } from "./field-case";
import { answer, type Setup } from "./field-form";
import { inALayout } from "./in-a-layout";
import { inAnApp } from "./in-an-app";
import { withScripts } from "./with-scripts";
import { withoutScripts } from "./without-scripts";

function subjectOf(given: FieldCase, hook: Setup["hook"]) {
  const { props, schema, control = answer, comparable = (value) => value } = given;
  const Field = given.Field as ElementType;
  const plain = (value) => (value == null ? value : comparable(value as never));
  return {
    ...given,
    control,
    read: given.read ?? (() => (control() as HTMLInputElement).value),
    setup: { schema, hook },
    field: (more = {}) => (
      <Field name="answer" label="Answer" description="A hint." {...props} {...more} />
    ),
    same: (actual, wanted) => expect(plain(actual)).toStrictEqual(plain(wanted)),
    isSame: (a, b) => JSON.stringify(plain(a)) === JSON.stringify(plain(b)),
  };
}

export type Subject = ReturnType<typeof subjectOf>;

/** The behaviour that every ready-made field shares. Call it in a `*.browser.test.tsx` file. */
export function fieldSuite(name: string, given: FieldCase): void {
  describe.each(["useZodForm", "useForm"] as const)(`${name} under %s`, (hook) => {
    withScripts(subjectOf(given, hook));
    withoutScripts(subjectOf(given, hook));
    inAnApp(subjectOf(given, hook));
    if (hook === "useZodForm") inALayout(subjectOf(given, hook));
  });
}
