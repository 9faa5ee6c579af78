import { fireEvent, render, screen } from "@testing-library/react";
import { expect } from "vitest";
import type { ZodType } from "zod";
import { AutoForm, type AutoFormProps } from "formstead";
import { parseForm } from "formstead/server";
import { tap } from "../lists/harness";
import { fill, withoutScripts } from "../lists/without-scripts";

type Props = Partial<AutoFormProps<ZodType<unknown, Record<string, unknown>>>>;

export const auto = (schema: ZodType, props: Props = {}) => (
  <AutoForm schema={schema as never} {...(props as object)} />
);

export const control = (label: string, index = 0) =>
  screen.getAllByLabelText<HTMLInputElement>(label, { selector: "input,select,textarea" })[index]!;

/** With scripts, the form posts to an action. What it saves is what parseForm read there. */
function withScripts(schema: ZodType, props?: Props) {
  const posts: FormData[] = [];
  render(auto(schema, { ...props, action: (data) => void posts.push(data) }));
  return {
    press: tap,
    fill: (box: Element, value: string) => void fireEvent.change(box, { target: { value } }),
    async save() {
      const before = posts.length;
      await tap("Submit");
      await expect.poll(() => posts.length).toBeGreaterThan(before);
      return valueOf(await parseForm(posts.at(-1)!, { schema }));
    },
  };
}

function asHtml(schema: ZodType, props?: Props) {
  const page = withoutScripts(schema, (lastResult) => auto(schema, { ...props, lastResult }));
  return { ...page, fill, save: async () => valueOf(await page.press("Submit")) };
}

function valueOf(submission: Awaited<ReturnType<typeof parseForm>>) {
  return submission.status === "success" ? submission.value : submission.reply();
}

export const open = { "with scripts": withScripts, "without scripts": asHtml };
export const bothWays = Object.keys(open) as (keyof typeof open)[];

/** Each visible control, as "label: type". */
export const outline = () =>
  [...document.querySelectorAll<HTMLInputElement>("input:not([type=hidden]),select,textarea")].map(
    (each) => `${each.labels![0]!.textContent}: ${each.type}`,
  );

export const optionsOf = (label: string) =>
  [...control(label).querySelectorAll("option")].map((option) => option.textContent);
