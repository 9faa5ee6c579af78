import { act, fireEvent } from "@testing-library/react";
import { createRef } from "react";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { FormField, FormFieldArray, type ListHandle } from "formstead";
import { pause } from "../form/harness";
import { bothHooks, mountWith, type Hook } from "./harness";

const keys = ["a", "b", "c", "d", "e"];
const text = z.string().min(1);
const schema = z.object({
  rows: z.array(z.object(Object.fromEntries(keys.map((k) => [k, text])))),
});
const filled = Object.fromEntries(keys.map((key) => [key, "x"]));

function mountRows(hook: Hook, count: number) {
  const renders = { rows: 0, fields: new Set<string>(), total: 0 };
  const list = createRef<ListHandle>();
  const mounted = mountWith(
    hook,
    schema,
    { mode: "onChange", defaultValues: { rows: Array.from({ length: count }, () => filled) } },
    <FormFieldArray name="rows" label="Rows" newRow={filled} listRef={list}>
      {(row) => {
        renders.rows++;
        return keys.map((key) => (
          <FormField
            key={key}
            name={`${row.name}.${key}`}
            render={({ field }) => {
              renders.fields.add(field.name);
              renders.total++;
              return <input {...field} />;
            }}
          />
        ));
      }}
    </FormFieldArray>,
  );
  async function type(value: string) {
    Object.assign(renders, { rows: 0, fields: new Set(), total: 0 });
    const box = document.querySelector("[name='rows.3.c']")!;
    await act(async () => void fireEvent.change(box, { target: { value } }));
    await act(() => pause(20));
  }
  return { ...mounted, renders, list, type };
}

test.each(bothHooks)("under %s, a keystroke renders its field and not the list", async (hook) => {
  const { renders, type, form } = mountRows(hook, 10);
  await act(() => pause(20));
  for (const value of ["xy", "", "x"]) {
    await type(value);
    expect(form.getFieldState("rows.3.c").invalid).toBe(!value);
    expect(renders).toMatchObject({ rows: 0, fields: new Set(["rows.3.c"]) });
  }
});

test("200 rows of 5 fields take ten times the work of 20", async () => {
  async function work(count: number) {
    const { renders, type, form, list, view } = mountRows("useZodForm", count);
    const mount = renders.total;
    // Each signal is heard by every field, so their number must not grow with the list.
    const signal = vi.fn();
    form.subscribe({ formState: { values: true, errors: true }, callback: signal });
    await type("xy");
    const keystroke = renders.total;
    act(() => void list.current!.remove(0));
    const edit = renders.total - keystroke;
    view.unmount();
    return { mount, edit, keystroke, signals: signal.mock.calls.length };
  }
  const [few, many] = [await work(20), await work(200)];
  expect(many).toEqual({ ...few, mount: few.mount * 10, edit: (few.edit / 19) * 199 });
}, 120_000);
