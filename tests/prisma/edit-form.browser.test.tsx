import { act, fireEvent, screen } from "@testing-library/react";
import fc from "fast-check";
import { AutoForm, FormRoot, FormSubmit, PasswordField, useZodForm } from "formstead";
import { changedValues, formValues } from "formstead/prisma";
import { parseForm } from "formstead/server";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { AccountUpdateSchema as schema } from "./fixtures/every-column";
import { anyRow, EDITS, FULL_ROW, SECRET, SECRETS } from "./support/rows";

const timeZone = "Europe/Berlin";

const Generated = (props) => <AutoForm schema={schema} timeZone={timeZone} {...props} />;

/** Serves a row's edit form, lets `edit` use it, presses Submit and reads the post as a server would. */
async function save(row, scripts: string, edit = () => {}, Page = Generated) {
  const posts: FormData[] = [];
  const action = scripts === "on" ? (data) => void posts.push(data) : "/save";
  const page = <Page defaultValues={formValues(schema, row)} action={action} />;
  const container = document.body.appendChild(document.createElement("div"));
  // A response is UTF-8, which has no half characters.
  const html = renderToString(page).toWellFormed();
  expect(html).not.toContain(SECRET);
  container.innerHTML = html;
  const form = container.querySelector("form")!;
  const root = scripts === "on" ? await act(async () => hydrateRoot(container, page)) : undefined;
  try {
    if (!root) {
      form.onsubmit = (event) => (event.preventDefault(), posts.push(new FormData(form)));
    }
    await act(async () => edit());
    await act(async () => screen.getByText("Submit").click());
    const refused = () => [...form.querySelectorAll("[aria-invalid=true], input:invalid")];
    await expect.poll(() => posts.length || refused().map((box) => box.outerHTML)).toBe(1);
  } finally {
    act(() => root?.unmount());
    container.remove();
  }
  const request = new Request("http://localhost/", { method: "POST", body: posts[0] });
  const submission = await parseForm(request, { schema, timeZone });
  expect(submission.reply().fieldErrors).toEqual({});
  const { value } = submission;
  return { value, changes: changedValues(schema, row, value, { timeZone }) };
}

const control = (label: string) =>
  screen.getByLabelText(label, { selector: "input,select,textarea" });
const type = (label: string, value: string) =>
  void fireEvent.change(control(label), { target: { value } });
const removeBox = (description: string) =>
  screen.queryByRole("checkbox", { name: "Remove the stored value", description });

describe.each(["on", "off"])("scripts %s", (scripts) => {
  test("any row that is saved untouched gives no change", async () => {
    const check = async (row) => {
      const { value, changes } = await save(row, scripts);
      expect(changes).toStrictEqual({});
      // These hold for an app that does not call changedValues too.
      for (const key of [...SECRETS, "avatar"]) expect(value[key], key).toBeUndefined();
      for (const key of ["maxTokens", "weight", "views", "birthday", "opens", "teamId"]) {
        expect(value[key], key).toEqual(row[key]);
      }
    };
    await fc.assert(fc.asyncProperty(anyRow, check), { seed: 14, numRuns: 12, endOnFailure: true });
  });

  test("editing one field of any row changes that column alone", async () => {
    const rows = fc.sample(anyRow, { seed: 15, numRuns: EDITS.length });
    for (const [index, [key, label, text, saved]] of EDITS.entries()) {
      const { changes } = await save(rows[index], scripts, () => type(label, text));
      expect(changes).toStrictEqual({ [key]: saved });
    }
  });

  test("line breaks are kept, in a plain String and in a list's row", async () => {
    const texts = { name: "\none\n\ntwo\n", bio: "one\n\ntwo", tags: ["a", "b\nc"] };
    expect((await save({ ...FULL_ROW, bio: "\r\none" }, scripts)).value.bio).toBe("\none");
    expect((await save({ ...FULL_ROW, ...texts }, scripts)).value).toMatchObject(texts);
  });

  test("a field says whether its secret is stored, and ticking a box removes it", async () => {
    const { changes } = await save({ ...FULL_ROW, pin: null }, scripts, () => {
      for (const label of ["Password", "Two factor secret", "Private key", "Credentials"]) {
        const note = document.getElementById(control(label).getAttribute("aria-describedby")!);
        expect(note?.textContent, label).toBe("A value is stored. Leave this blank to keep it.");
      }
      expect(control("Pin").hasAttribute("aria-describedby")).toBe(false);
      // One is required, and the other has nothing stored.
      expect([removeBox("Password"), removeBox("Pin")]).toEqual([null, null]);
      removeBox("Two factor secret")!.click();
      removeBox("Private key")!.click();
    });
    expect(changes).toStrictEqual({ twoFactorSecret: null, privateKey: null });
  });

  test("a secret that is typed after the box was ticked is saved", async () => {
    const { changes } = await save(FULL_ROW, scripts, () => {
      fireEvent.click(removeBox("Two factor secret")!);
      type("Two factor secret", "new");
    });
    expect(changes).toStrictEqual({ twoFactorSecret: "new" });
  });

  test("a hand-written PasswordField keeps and removes a secret too", async () => {
    const picked = schema.pick({ twoFactorSecret: true });
    function Page({ defaultValues, action }) {
      const form = useZodForm(picked, { defaultValues });
      return (
        <FormRoot form={form} action={action}>
          <PasswordField name="twoFactorSecret" label="Secret" />
          <FormSubmit>Submit</FormSubmit>
        </FormRoot>
      );
    }
    expect((await save(FULL_ROW, scripts, undefined, Page)).value).toStrictEqual({});
    const removed = await save(FULL_ROW, scripts, () => removeBox("Secret")!.click(), Page);
    expect(removed.value).toStrictEqual({ twoFactorSecret: null });
  });
});
