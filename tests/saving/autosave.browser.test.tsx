import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { useState } from "react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  FormAutosave,
  FormDraft,
  FormErrorSummary,
  FormRoot,
  FormWhen,
  useFormAction,
  useZodForm,
} from "formstead";
import { parseForm } from "formstead/server";
import { App, box, deferred, errorOf, mount, pause, reply, save, Text } from "../form/harness";
import { clearStorageAfterEach, fill, press, stored } from "./harness";

clearStorageAfterEach();

const schema = z.object({ title: z.string().min(2), age: z.number() });
const options = { defaultValues: { title: "Old", age: 3 } };
const fields = (props = {}) => (
  <>
    <FormErrorSummary />
    <Text name="title" />
    <Text name="age" />
    <FormAutosave debounce={20} {...props} />
  </>
);
const open = (root = {}, props = {}) => mount(schema, fields(props), { options, ...root });
const message = () => document.querySelector("[data-slot=form-autosave-message]")!.textContent;
const says = (words) => expect.poll(message).toMatch(words);
const type = (name, value) => fireEvent.change(box(name), { target: { value } });

/** An `onSubmit` whose calls end when the test says so. */
function slowHandler() {
  const calls: { title: string; intent: string; end: (result?: unknown) => void }[] = [];
  const onSubmit = ({ title }, _event, { intent }) =>
    new Promise((end) => calls.push({ title, intent, end }));
  return { calls, onSubmit, titles: () => calls.map(({ title }) => title) };
}

test("saves the schema's output once after a pause, and makes it the baseline", async () => {
  const { saved, form } = open();
  await pause();
  box("age").focus();
  for (const text of ["1", "12"]) type("age", text);
  await says("Saved");
  expect(saved).toEqual([{ title: "Old", age: 12 }]);
  expect([document.activeElement, form.getFieldState("age").isDirty]).toEqual([box("age"), false]);
  expect(form.formState.submitCount).toBe(0);
});

test("one save at a time, and the last edit follows, even one that undoes the first", async () => {
  const { calls, onSubmit, titles } = slowHandler();
  open({ onSubmit });
  type("title", "One");
  await says("Saving…");
  for (const text of ["Two", "Old"]) {
    type("title", text);
    await pause(40);
  }
  expect(titles()).toEqual(["One"]);
  calls[0].end();
  await expect.poll(titles).toEqual(["One", "Old"]);
  expect(message()).toBe("Saving…");
  calls[1].end();
  await says("Saved");
});

test("a press of Save during a save is made after it", async () => {
  const { calls, onSubmit } = slowHandler();
  open({ onSubmit });
  type("title", "One");
  await says("Saving…");
  await save();
  expect(calls).toHaveLength(1);
  calls[0].end();
  await expect.poll(() => calls.map(({ intent }) => intent)).toEqual(["autosave", "submit"]);
});

test("invalid values wait, and only a field that was edited and left shows its error", async () => {
  const { saved } = open({ options: {} });
  await fill("title", "x");
  await says(/Not saved yet/);
  expect([errorOf("title"), errorOf("age"), document.activeElement]).toEqual([
    "",
    "",
    box("title"),
  ]);
  await userEvent.tab();
  await expect.poll(() => errorOf("title")).not.toBe("");
  expect([errorOf("age"), document.activeElement, saved]).toEqual(["", box("age"), []]);
  expect(screen.queryByText("There is a problem")).toBeNull();
  await fill("title", "Fine");
  await fill("age", "4");
  await says("Saved");
  expect(errorOf("title")).toBe("");
});

test("a failure keeps focus and the text, and can be tried again", async () => {
  const onSubmit = vi
    .fn()
    .mockRejectedValueOnce(new Error("Offline"))
    .mockReturnValueOnce({ fieldErrors: { title: ["Taken"] }, formErrors: ["Locked"] });
  const onSubmitError = vi.fn();
  open({ onSubmit, onSubmitError });
  await fill("title", "New");
  await says(/could not be saved/);
  expect([document.activeElement, onSubmitError.mock.calls.length]).toEqual([box("title"), 1]);
  await press("Try again");
  await says(/could not be saved. Locked/);
  expect([errorOf("title"), document.activeElement!.textContent]).toEqual(["Taken", "Try again"]);
  dispatchEvent(new Event("online"));
  await says("Saved");
  expect([errorOf("title"), box("title").value]).toEqual(["", "New"]);
});

test("named fields are saved with the others as they were, which stay unsaved", async () => {
  const onSubmit = vi.fn();
  const { form } = open({ onSubmit }, { names: ["age"] });
  type("title", "x");
  await pause();
  expect(onSubmit).not.toHaveBeenCalled();
  type("age", "4");
  await says("Saved");
  const [values, , { formData }] = onSubmit.mock.calls[0];
  expect(values).toEqual({ title: "Old", age: 4 });
  expect(await parseForm(formData, { schema })).toMatchObject({
    value: values,
    intent: "autosave",
  });
  expect([box("title").value, form.getFieldState("title").isDirty]).toEqual(["x", true]);
});

test("the last edit is saved when the form unmounts, after the save under way", async () => {
  const { calls, onSubmit, titles } = slowHandler();
  open({ onSubmit });
  type("title", "One");
  await says("Saving…");
  type("title", "Last");
  cleanup();
  await pause();
  expect(titles()).toEqual(["One"]);
  calls[0].end();
  await expect.poll(titles).toEqual(["One", "Last"]);
});

test("a save on leaving has the plain inputs, and not a hidden branch", async () => {
  const action = vi.fn();
  const parts = (
    <>
      <input type="hidden" name="csrf" value="token" />
      <Text name="title" />
      <FormWhen name="title" is="Old">
        <Text name="age" />
      </FormWhen>
      <FormAutosave debounce={60_000} />
    </>
  );
  mount(schema.partial({ age: true }), parts, { options, action });
  await fill("title", "Last");
  await pause(10);
  cleanup();
  await expect.poll(() => action).toHaveBeenCalledOnce();
  expect(Object.fromEntries(action.mock.calls[0][0])).toEqual({
    csrf: "token",
    title: "Last",
    __intent: "autosave",
  });
});

test("a URL is posted to in the background, at once when the page closes", async () => {
  const fetch = vi
    .spyOn(window, "fetch")
    .mockResolvedValueOnce(new Response("Down", { status: 500 }))
    .mockResolvedValueOnce(Response.json(reply({ status: "success" })));
  open({ action: "/settings" }, { debounce: 60_000 });
  type("title", "Last");
  dispatchEvent(new Event("pagehide"));
  await says(/could not be saved/);
  const [url, { body, keepalive }] = fetch.mock.calls[0] as [string, RequestInit];
  expect([url, `${body}`, keepalive]).toEqual([
    "/settings",
    "title=Last&age=3&__intent=autosave",
    true,
  ]);
  await press("Try again");
  await says("Saved");
});

test("an action's reply is waited for, and neither moves focus nor puts old text back", async () => {
  let gate = deferred();
  async function serverAction(_last, formData) {
    await gate.promise;
    const submission = await parseForm(formData, { schema });
    const isTaken = formData.get("title") === "Taken";
    return submission.reply(isTaken ? { fieldErrors: { title: ["In use"] } } : {});
  }
  function Page() {
    const [lastResult, action] = useFormAction(serverAction);
    return (
      <App schema={schema} options={{ ...options, lastResult }} action={action}>
        {fields()}
      </App>
    );
  }
  render(<Page />);
  type("title", "Taken");
  box("age").focus();
  await says("Saving…");
  gate.resolve();
  await says(/could not be saved/);
  expect([errorOf("title"), document.activeElement]).toEqual(["In use", box("age")]);
  gate = deferred();
  type("title", "One");
  await says("Saving…");
  type("title", "Two");
  gate.resolve();
  await says("Saved");
  expect(box("title").value).toBe("Two");
});

test("a router's own form takes the save, and its reply ends it", async () => {
  const posts: unknown[] = [];
  function RouterForm({ onSubmit, onPost, ...props }) {
    function submit(event) {
      onSubmit(event);
      if (!event.defaultPrevented) onPost(Object.fromEntries(new FormData(event.currentTarget)));
      event.preventDefault();
    }
    return <form {...props} onSubmit={submit} />;
  }
  function Page() {
    const [lastResult, setResult] = useState();
    const form = useZodForm(schema, { ...options, lastResult });
    const onPost = (data) => {
      posts.push(data);
      setTimeout(() => setResult(reply({ status: "success", values: data })));
    };
    return (
      <FormRoot form={form} asChild>
        <RouterForm onPost={onPost}>{fields({ names: ["age"] })}</RouterForm>
      </FormRoot>
    );
  }
  render(<Page />);
  type("title", "x");
  type("age", "4");
  await says("Saved");
  expect(posts).toEqual([{ title: "Old", age: "4", __intent: "autosave" }]);
  expect(box("title").value).toBe("x");
});

test("a draft ends with the save that covers it", async () => {
  const { calls, onSubmit } = slowHandler();
  const parts = (
    <>
      <FormDraft storageKey="k" />
      {fields()}
    </>
  );
  mount(schema, parts, { options, onSubmit });
  type("title", "New");
  await expect.poll(stored).toContain("New");
  calls[0].end();
  await expect.poll(stored).toBeNull();
});
