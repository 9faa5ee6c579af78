import { render, screen } from "@testing-library/react";
import { useActionState, useState } from "react";
import { createPortal, useFormStatus } from "react-dom";
import { useForm } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  Checkbox,
  FormField,
  FormRoot,
  FormSubmit,
  useFormAction,
  useFormPhase,
  useZodForm,
  type SubmissionResult,
} from "formstead";
import { parseForm } from "formstead/server";
import { takeConsoleErrors } from "../support/console-errors";
import {
  App,
  box,
  button,
  deferred,
  errorOf,
  mount,
  Native,
  pause,
  reply,
  save,
  state,
  Text,
} from "./harness";

const named = z.object({ name: z.string() });
const name = <Text name="name" />;
const filled = { defaultValues: { name: "old" } };

describe("onSubmit", () => {
  it("validates on submit, then as the person corrects, and gets the schema's output", async () => {
    const { saved } = mount(
      z.object({ name: z.string().trim(), age: z.number().min(18) }),
      <>
        {name}
        <Text name="age" />
      </>,
    );
    await userEvent.type(box("age"), "1");
    expect(errorOf("age")).toBe("");
    await save();
    await expect.element(box("name")).toHaveFocus();
    expect([errorOf("name"), state()]).toEqual(["Required", "error"]);
    await userEvent.keyboard(" Ada ");
    await userEvent.type(box("age"), "9");
    await expect.poll(() => [errorOf("name"), errorOf("age")]).toEqual(["", ""]);
    await save();
    await expect.poll(state).toBe("success");
    expect(saved).toEqual([{ name: "Ada", age: 19 }]);
  });

  it("shows the errors that it returns, which stay until the value changes", async () => {
    mount(named, name, {
      options: { ...filled, mode: "all" },
      onSubmit: () => ({ fieldErrors: { name: ["Taken", "Rude"] }, formErrors: ["No"] }),
    });
    await save();
    await expect.element(box("name")).toHaveFocus();
    await expect.element(screen.getByRole("alert")).toHaveTextContent("No");
    await userEvent.tab();
    await pause();
    expect(errorOf("name")).toBe("Taken\nRude");
    await userEvent.type(box("name"), "x");
    await expect.poll(() => errorOf("name")).toBe("");
  });

  it("runs once for a double click, and keeps focus on the button", async () => {
    const answer = deferred();
    const onSubmit = vi.fn(() => answer.promise);
    mount(named, name, { options: filled, onSubmit });
    await userEvent.dblClick(button());
    document.forms[0]!.requestSubmit();
    await pause();
    expect([state(), onSubmit.mock.calls.length]).toEqual(["pending", 1]);
    expect(button()).toHaveFocus();
    expect(button()).toHaveAttribute("aria-disabled", "true");
    answer.resolve();
    await expect.poll(state).toBe("success");
  });

  it("turns a throw into a form error, keeps the input, and can be retried", async () => {
    const onSubmitError = vi.fn();
    const onSubmit = vi.fn().mockRejectedValueOnce(new Error("Offline"));
    mount(named, name, { onSubmit, onSubmitError });
    await userEvent.type(box("name"), "Ada{Enter}");
    await screen.findByText("The form could not be sent. Try again.");
    expect(onSubmitError).toHaveBeenCalledWith(new Error("Offline"));
    await save();
    await expect.poll(state).toBe("success");
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([
      { name: "Ada" },
      { name: "Ada" },
    ]);
    await expect.poll(() => screen.queryByRole("alert")).toBeNull();
  });

  it("makes what was saved the baseline, and leaves a later edit dirty", async () => {
    const answer = deferred();
    const Dirty = () => <output>{`${useFormPhase().dirty}`}</output>;
    mount(
      named,
      <>
        {name}
        <Dirty />
        <button type="reset">Reset</button>
      </>,
      { options: filled, onSubmit: () => answer.promise },
    );
    await userEvent.fill(box("name"), "new");
    await userEvent.keyboard("{Enter}er");
    answer.resolve();
    await expect.poll(state).toBe("idle");
    expect([box("name").value, screen.getByRole("status").textContent]).toEqual(["newer", "true"]);
    await userEvent.click(button("Reset"));
    expect([box("name").value, screen.getByRole("status").textContent]).toEqual(["new", "false"]);
  });

  it("stays a success when `values` then brings the saved row", async () => {
    const { update } = mount(named, name, { options: { values: { name: "old" } } });
    await userEvent.fill(box("name"), "new ");
    await save();
    await expect.poll(state).toBe("success");
    update({ options: { values: { name: "new" } } });
    expect([box("name").value, state()]).toEqual(["new", "success"]);
  });

  it("fails, and posts nothing, when it calls setError", async () => {
    const action = vi.fn();
    const view = mount(named, name, {
      options: filled,
      action,
      onSubmit: () => view.form.setError("name", { message: "Mine" }),
    });
    await save();
    await expect.element(box("name")).toHaveFocus();
    expect([errorOf("name"), state(), action.mock.calls]).toEqual(["Mine", "error", []]);
  });

  it("goes back to the defaults when it returns reset, and still counts as a success", async () => {
    mount(named, name, { options: filled, onSubmit: () => ({ reset: true }) });
    await userEvent.type(box("name"), "er{Enter}");
    await expect.poll(state).toBe("success");
    expect(box("name")).toHaveValue("old");
  });

  it("focuses a rejected field once it is enabled again", async () => {
    function Locking() {
      const [isLocked, setIsLocked] = useState(false);
      const onSubmit = () => {
        setIsLocked(true);
        setTimeout(() => setIsLocked(false), 200);
        return { fieldErrors: { name: ["Taken"] } };
      };
      return (
        <App schema={named} options={filled} onSubmit={onSubmit}>
          <Text name="name" disabled={isLocked} />
        </App>
      );
    }
    render(<Locking />);
    await save();
    await expect.element(box("name")).toHaveFocus();
  });

  it("does not submit the outer form for a portalled inner one", async () => {
    const inner = vi.fn();
    const { saved } = mount(
      z.object({}),
      createPortal(
        <App schema={named} options={filled} onSubmit={inner}>
          {name}
        </App>,
        document.body,
      ),
    );
    await userEvent.type(box("name"), "{Enter}");
    await expect.poll(() => inner.mock.calls.length).toBe(1);
    await pause();
    expect(saved).toEqual([]);
  });

  it("works with plain useForm too", async () => {
    function Plain() {
      const form = useForm(filled);
      return (
        <FormRoot form={form} onSubmit={() => ({ fieldErrors: { name: ["Taken"] } })}>
          {name}
          <FormSubmit>Save</FormSubmit>
        </FormRoot>
      );
    }
    render(<Plain />);
    await save();
    await expect.element(box("name")).toHaveFocus();
    expect([errorOf("name"), state()]).toEqual(["Taken", "error"]);
  });
});

describe("a React action", () => {
  const schema = z.object({
    name: z.string(),
    news: z.boolean(),
    size: z.enum(["s", "l"]),
    photo: z.file(),
  });
  const fields = (
    <>
      {name}
      <Native name="news">{(field) => <Checkbox {...(field as object)} />}</Native>
      <Native name="size">
        {(field) => (
          <select {...(field as object)}>
            <option />
            <option>s</option>
            <option>l</option>
          </select>
        )}
      </Native>
      <Native name="photo">
        {({ onChange }: { onChange: () => void }) => (
          <input type="file" name="photo" onChange={onChange} />
        )}
      </Native>
    </>
  );
  const Status = () => <output>{`${useFormStatus().pending}`}</output>;

  it("keeps text, ticks, selections and files after errors, and posts the same again", async () => {
    const posts: unknown[] = [];
    let gate = deferred();
    async function serve(_: unknown, data: FormData) {
      const submission = await parseForm(data, { schema });
      posts.push(
        submission.status === "success" && {
          ...submission.value,
          photo: submission.value.photo.name,
        },
      );
      await gate.promise;
      return submission.reply({ fieldErrors: { name: ["Taken"] } });
    }
    function Page() {
      const [lastResult, action] = useActionState(serve, null);
      return (
        <App schema={schema} options={{ lastResult }} action={action}>
          {fields}
          <Status />
        </App>
      );
    }
    render(<Page />);
    await userEvent.type(box("name"), "Ada");
    await userEvent.click(box("news"));
    await userEvent.selectOptions(box("size"), "l");
    await userEvent.upload(box("photo"), new File(["x"], "me.png"));
    for (const count of [1, 2]) {
      gate = deferred();
      await save();
      await expect.poll(() => posts.length).toBe(count);
      expect([state(), screen.getByRole("status").textContent]).toEqual(["pending", "true"]);
      gate.resolve();
      await expect.element(box("name")).toHaveFocus();
      expect([errorOf("name"), state()]).toEqual(["Taken", "error"]);
      expect([
        box("name").value,
        box("news").checked,
        box("size").value,
        box("photo").files!.length,
      ]).toEqual(["Ada", true, "l", 1]);
    }
    expect(posts).toEqual(Array(2).fill({ name: "Ada", news: true, size: "l", photo: "me.png" }));
  });

  it("never shows the old value after saving a new one", async () => {
    function Page() {
      const [lastResult, action] = useActionState(
        async (_: unknown, data: FormData) => (await parseForm(data, { schema: named })).reply(),
        null,
      );
      return (
        <App schema={named} options={{ ...filled, lastResult }} action={action}>
          {name}
        </App>
      );
    }
    render(<Page />);
    await userEvent.fill(box("name"), "new");
    const seen = new Set<string>();
    const watch = setInterval(() => seen.add(box("name").value));
    await save();
    await expect.poll(state).toBe("success");
    clearInterval(watch);
    expect([...seen]).toEqual(["new"]);
    expect(box("name")).not.toHaveAttribute("data-dirty");
  });

  it("survives a dropped network with useFormAction", async () => {
    const serve = vi
      .fn<() => Promise<SubmissionResult>>()
      .mockRejectedValueOnce(new TypeError("Failed to fetch"))
      .mockResolvedValue(reply({ status: "success" }));
    function Page() {
      const [lastResult, action] = useFormAction(serve);
      return (
        <App schema={named} options={{ lastResult }} action={action}>
          {name}
        </App>
      );
    }
    render(<Page />);
    await userEvent.type(box("name"), "Ada{Enter}");
    await screen.findByText("The form could not be sent. Try again.");
    expect(takeConsoleErrors()).toHaveLength(1);
    await save();
    await expect.poll(state).toBe("success");
    expect(box("name")).toHaveValue("Ada");
  });

  it("drops the server's error for a field that was edited while it thought", async () => {
    const answer = deferred<SubmissionResult>();
    mount(named, name, { options: filled, action: () => answer.promise });
    await userEvent.type(box("name"), "{Enter}");
    await pause();
    await userEvent.keyboard("x");
    answer.resolve(reply({ fieldErrors: { name: ["Taken"] } }));
    await expect.poll(state).toBe("error");
    expect(errorOf("name")).toBe("");
  });
});

describe("what is posted", () => {
  async function post(
    schema: z.ZodType,
    children: React.ReactNode,
    defaultValues: object,
    press = "Save",
  ) {
    const action = vi.fn();
    mount(schema, children, { options: { defaultValues }, action });
    await userEvent.click(button(press));
    await expect.poll(() => action.mock.calls.length).toBe(1);
    return new URLSearchParams(action.mock.calls[0]![0]).toString();
  }

  it("holds state-only values, plain hidden inputs and the pressed button, and nothing unknown", async () => {
    const schema = z.object({
      id: z.number(),
      tags: z.array(z.string()),
      rating: z.number(),
      off: z.boolean(),
      maybe: z.boolean().optional(),
    });
    const children = (
      <>
        <input type="hidden" name="csrf" value="t" />
        <input type="hidden" name="id" value="7" />
        <FormField name="tags" render={() => <i />} />
        <FormSubmit intent="publish">Publish</FormSubmit>
      </>
    );
    expect(
      await post(schema, children, { tags: ["a", "b"], rating: 4, passwordHash: "x" }, "Publish"),
    ).toBe("csrf=t&id=7&__intent=publish&tags=a&tags=b&rating=4&maybe=off");
  });

  it("holds a disabled field, which is validated like any other", async () => {
    expect(await post(named, <Text name="name" disabled />, { name: "Ada" })).toBe("name=Ada");
  });

  it("holds the state where a control shows something else", async () => {
    expect(await post(named, <Text name="name" value="(555) 123" />, { name: "555123" })).toBe(
      "name=555123",
    );
  });

  it("is not validated for a button with formNoValidate", async () => {
    expect(
      await post(
        named,
        <>
          {name}
          <FormSubmit intent="draft" formNoValidate>
            Draft
          </FormSubmit>
        </>,
        {},
        "Draft",
      ),
    ).toBe("name=&__intent=draft");
  });

  it("reaches a URL by GET only once it is valid", async () => {
    mount(
      named,
      <>
        {name}
        <iframe name="results" title="Results" />
      </>,
      { action: "about:blank", method: "get", target: "results" },
    );
    const frame = screen.getByTitle<HTMLIFrameElement>("Results");
    await save();
    await expect.poll(state).toBe("error");
    expect(frame.contentWindow!.location.search).toBe("");
    await userEvent.type(box("name"), "a b{Enter}");
    await expect.poll(() => frame.contentWindow!.location.href).toBe("about:blank?name=a+b");
    await expect.poll(state).toBe("idle");
  });
});

describe("asChild around a router's form", () => {
  it("lets the router submit a valid form once, and is pending for as long as the router is", async () => {
    const posts: string[] = [];
    let finish!: (result: SubmissionResult | null) => void;
    function RouterForm({
      onSubmit,
      onPost,
      ...props
    }: React.ComponentProps<"form"> & { onPost: () => void }) {
      return (
        <form
          {...props}
          onSubmit={(event) => {
            onSubmit?.(event);
            if (event.defaultPrevented) return;
            event.preventDefault();
            posts.push(`${new URLSearchParams(new FormData(event.currentTarget) as never)}`);
            onPost();
          }}
        />
      );
    }
    function Page() {
      const [{ lastResult, pending }, set] = useState({
        lastResult: null as SubmissionResult | null,
        pending: false,
      });
      finish = (lastResult) => set({ lastResult, pending: false });
      const form = useZodForm(named, { lastResult });
      return (
        <FormRoot form={form} pending={pending} asChild>
          <RouterForm onPost={() => set({ lastResult, pending: true })}>
            {name}
            <FormSubmit>Save</FormSubmit>
          </RouterForm>
        </FormRoot>
      );
    }
    render(<Page />);
    expect(document.forms[0]).toHaveAttribute("method", "post");
    await save();
    await expect.poll(() => errorOf("name")).toBe("Required");
    await userEvent.type(box("name"), "Ada{Enter}{Enter}");
    await pause();
    expect([posts, state()]).toEqual([["name=Ada"], "pending"]);
    finish(reply({ fieldErrors: { name: ["Taken"] } }));
    await expect.poll(() => errorOf("name")).toBe("Taken");
    await save();
    await expect.poll(() => posts.length).toBe(2);
    finish(null);
    await expect.poll(state).toBe("idle");
    expect(box("name")).toHaveAttribute("data-dirty");
    await save();
    await expect.poll(() => posts.length).toBe(3);
    finish(reply({ status: "success" }));
    await expect.poll(state).toBe("success");
    expect(box("name")).not.toHaveAttribute("data-dirty");
  });
});

it("resets natively: fields, errors and plain inputs", async () => {
  mount(
    z.object({ name: z.string().max(3), news: z.boolean() }),
    <>
      {name}
      <Native name="news">{(field) => <Checkbox {...(field as object)} />}</Native>
      <input aria-label="plain" name="plain" defaultValue="p" />
      <button type="reset">Reset</button>
    </>,
    { options: { defaultValues: { name: "old", news: true } } },
  );
  await userEvent.click(box("news"));
  await userEvent.type(box("plain"), "q");
  await userEvent.type(box("name"), "er{Enter}");
  await expect.poll(state).toBe("error");
  await userEvent.click(button("Reset"));
  expect([
    box("name").value,
    box("news").checked,
    box("plain").value,
    errorOf("name"),
    state(),
  ]).toEqual(["old", true, "p", "", "idle"]);
});
