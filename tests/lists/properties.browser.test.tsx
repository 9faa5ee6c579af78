import { act, cleanup, render } from "@testing-library/react";
import fc from "fast-check";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { z } from "zod";
import { CheckboxField, FormFieldArray, TextField, type SubmissionResult } from "formstead";
import { parseForm } from "formstead/server";
import { App } from "../form/harness";

const row = z.object({
  text: z.string().optional(),
  done: z.boolean(),
  counts: z.array(z.number().nullable()).max(3),
});
const schema = z.object({ rows: z.array(row).min(1).max(3) });

const startingRow = fc.record({
  text: fc.constantFrom("", "0", "a"),
  done: fc.boolean(),
  counts: fc.array(fc.constantFrom(0, 7, null), { maxLength: 3 }),
});

const tree = (rows: unknown[], lastResult?: SubmissionResult) => (
  <App schema={schema} options={{ defaultValues: { rows }, lastResult }}>
    <FormFieldArray name="rows" label="Rows">
      {({ name }) => (
        <>
          <TextField name={`${name}.text`} label="Text" />
          <CheckboxField name={`${name}.done`} label="Done" />
          <FormFieldArray name={`${name}.counts`} label="Counts">
            {(count) => <TextField name={count.name} label={count.label} />}
          </FormFieldArray>
        </>
      )}
    </FormFieldArray>
  </App>
);

const buttonsOf = (page: Element) => [
  ...page.querySelectorAll<HTMLButtonElement>("button[data-slot^=form-field-array]"),
];
const formOf = (page: Element) => page.querySelector("form")!;
const outcome = async (page: Element) => {
  const submission = await parseForm(new FormData(formOf(page)), { schema });
  return submission.status === "success" ? submission.value : submission.reply();
};

test("random presses give the same values with scripts and through parseForm", async () => {
  const rows = fc.array(startingRow, { minLength: 1, maxLength: 3 });
  const presses = fc.array(fc.nat(999), { minLength: 4, maxLength: 8 });
  await fc.assert(
    fc
      .asyncProperty(rows, presses, async (start, picks) => {
        const live = render(tree(start)).container;
        const served = document.createElement("div");
        served.innerHTML = renderToString(tree(start));

        for (const pick of picks) {
          const index = pick % buttonsOf(served).length;
          const [pressed, twin] = [buttonsOf(served)[index]!, buttonsOf(live)[index]!];
          expect(twin.ariaDisabled === "true").toBe(pressed.disabled);
          await act(async () => twin.click());
          if (pressed.disabled) continue;
          const submission = await parseForm(new FormData(formOf(served), pressed), { schema });
          served.innerHTML = renderToString(tree(start, submission.reply()));
          expect(await outcome(live)).toEqual(await outcome(served));
        }
        expect(await outcome(live)).toHaveProperty("rows");
      })
      .afterEach(cleanup),
    { seed: 5, numRuns: 20 },
  );
}, 120_000);
