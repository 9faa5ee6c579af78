import { render, screen } from "@testing-library/react";
import { useState } from "react";
import {
  createMemoryRouter,
  Form,
  Link,
  RouterProvider,
  useActionData,
  useNavigation,
} from "react-router";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { FormRoot, FormSubmit, useZodForm } from "formstead";
import { parseForm } from "formstead/server";
import { takeConsoleErrors } from "../support/console-errors";
import {
  App,
  box,
  button,
  deferred,
  errorOf,
  mount,
  pause,
  reply,
  save,
  state,
  Text,
} from "./harness";

const named = z.object({ name: z.string() });
const name = <Text name="name" />;
const filled = { defaultValues: { name: "old" } };
/** Well short of the five seconds for which an unanswered post is pending. */
const soon = { timeout: 2500 };

describe("a dialog's form", () => {
  function open(props: object) {
    render(
      <dialog open>
        <App schema={named} {...props}>
          {name}
          <button value="no" formMethod="dialog" formNoValidate>
            Cancel
          </button>
        </App>
      </dialog>,
    );
    return document.querySelector("dialog")!;
  }

  it.each([{}, { onSubmit: () => {} }])(
    "closes once it is valid, and can be used again at once",
    async (props) => {
      const dialog = open({ method: "dialog", ...props });
      await save();
      await expect.poll(() => errorOf("name")).toBe("Required");
      expect(dialog.open).toBe(true);
      for (let round = 0; round < 2; round++) {
        dialog.show();
        await userEvent.type(box("name"), "x");
        await save();
        await expect.poll(() => dialog.open, soon).toBe(false);
      }
    },
  );

  it("stays open when onSubmit refuses", async () => {
    const dialog = open({
      method: "dialog",
      options: filled,
      onSubmit: () => ({ formErrors: ["No"] }),
    });
    await save();
    await screen.findByText("No");
    expect(dialog.open).toBe(true);
  });

  it.each(["onSubmit", "action"])("is cancelled by a button, which skips %s", async (handler) => {
    const spy = vi.fn();
    const dialog = open({ [handler]: spy });
    await userEvent.click(button("Cancel"));
    await expect.poll(() => [dialog.open, dialog.returnValue]).toEqual([false, "no"]);
    expect([spy.mock.calls, errorOf("name")]).toEqual([[], ""]);
  });
});

it("takes the next press at once after a button's formtarget and formmethod", async () => {
  mount(
    named,
    <>
      {name}
      <iframe name="preview" title="Preview" />
      <FormSubmit formTarget="preview" formMethod="get">
        Preview
      </FormSubmit>
    </>,
    { action: "about:blank" },
  );
  const shown = () => screen.getByTitle<HTMLIFrameElement>("Preview").contentWindow!.location.href;
  for (const text of ["a", "b"]) {
    await userEvent.fill(box("name"), text);
    await userEvent.click(button("Preview"));
    await expect.poll(shown, soon).toBe(`about:blank?name=${text}`);
  }
});

it("is pending for as long as a button's own action, and keeps what was typed", async () => {
  const answer = deferred();
  const formAction = vi.fn(() => answer.promise);
  mount(
    named,
    <>
      {name}
      <button formAction={formAction}>Archive</button>
    </>,
  );
  await userEvent.type(box("name"), "Ada");
  await userEvent.click(button("Archive"));
  await expect.poll(() => formAction.mock.calls.length).toBe(1);
  expect(state()).toBe("pending");
  answer.resolve();
  await expect.poll(state, soon).toBe("idle");
  expect(box("name")).toHaveValue("Ada");
});

describe("a response", () => {
  it.each([
    ["thrown", () => Promise.reject(new Response("", { status: 500 }))],
    ["returned", async () => new Response("", { status: 422 })],
  ])("that is %s as a failure gives a form error, with the input kept", async (_, onSubmit) => {
    mount(named, name, { onSubmit, onSubmitError() {} });
    await userEvent.type(box("name"), "Ada{Enter}");
    await screen.findByText("The form could not be sent. Try again.");
    expect([box("name").value, state()]).toEqual(["Ada", "error"]);
  });

  it("that redirects is thrown on, for the router", async () => {
    const redirect = new Response(null, { status: 302, headers: { Location: "/next" } });
    const router = createMemoryRouter([
      {
        path: "/",
        element: <App schema={named} options={filled} onSubmit={() => Promise.reject(redirect)} />,
        errorElement: <p>Passed on</p>,
      },
    ]);
    render(<RouterProvider router={router} />);
    await save();
    await screen.findByText("Passed on");
    // React and the router each log what the boundary caught.
    await expect.poll(() => vi.mocked(console.error).mock.calls.length).toBeGreaterThanOrEqual(2);
    await pause();
    expect(takeConsoleErrors().flat()).toContain(redirect);
  });
});

it("is not saved, and still dirty, when a link interrupts a router's slow action", async () => {
  const gate = deferred();
  async function action({ request }: { request: Request }) {
    const submission = await parseForm(request, { schema: named });
    await gate.promise;
    return submission.reply({ formErrors: ["No"] });
  }
  let isSuccessful: boolean | undefined;
  function Page() {
    const form = useZodForm(named, { lastResult: useActionData() });
    isSuccessful = form.formState.isSubmitSuccessful;
    return (
      <FormRoot form={form} pending={useNavigation().state !== "idle"} asChild>
        <Form>
          {name}
          <FormSubmit>Save</FormSubmit>
          <Link to="/?tab=2">Other tab</Link>
        </Form>
      </FormRoot>
    );
  }
  render(<RouterProvider router={createMemoryRouter([{ path: "/", Component: Page, action }])} />);
  await userEvent.type(box("name"), "Ada{Enter}");
  await expect.poll(state).toBe("pending");
  await pause();
  await userEvent.click(screen.getByRole("link"));
  await expect.poll(state, soon).toBe("idle");
  gate.resolve();
  await pause();
  expect([state(), isSuccessful, "dirty" in box("name").dataset]).toEqual(["idle", false, true]);
});

it("takes a late reply to be about what was sent, and not about later edits", async () => {
  let set!: (props: object) => void;
  function Page() {
    const [props, setProps] = useState({});
    set = setProps;
    const post = (event: React.FormEvent) => {
      if (!event.defaultPrevented) setProps({ pending: true });
      event.preventDefault();
    };
    return (
      <div onSubmitCapture={(event) => state() === "pending" && post(event)}>
        <App schema={named} action="about:blank" {...props}>
          {name}
        </App>
      </div>
    );
  }
  render(<Page />);
  await userEvent.type(box("name"), "Ada{Enter}");
  await pause();
  set({ pending: false });
  await expect.poll(state, soon).toBe("idle");
  await userEvent.type(box("name"), "{End}m");
  set({ options: { lastResult: reply({ status: "success", values: { name: "Ada" } }) } });
  await pause();
  expect([box("name").value, state(), "dirty" in box("name").dataset]).toEqual([
    "Adam",
    "idle",
    true,
  ]);
});

describe("what changes between onSubmit and the post", () => {
  function setUp() {
    const gate = deferred();
    const action = vi.fn();
    mount(z.object({ name: z.string().max(4, "Long") }), name, {
      options: filled,
      action,
      onSubmit: () => gate.promise,
    });
    return { gate, posts: () => action.mock.calls.map(([data]) => data.get("name")) };
  }

  it("is posted if it is valid", async () => {
    const { gate, posts } = setUp();
    await userEvent.type(box("name"), "{End}{Enter}e");
    gate.resolve();
    await expect.poll(posts).toEqual(["olde"]);
  });

  it("stops the post if it is not", async () => {
    const { gate, posts } = setUp();
    await userEvent.type(box("name"), "{End}{Enter}est");
    gate.resolve();
    await expect.poll(() => [state(), errorOf("name")]).toEqual(["error", "Long"]);
    expect(posts()).toEqual([]);
  });
});

it("posts the values, and only then resets, when onSubmit asks for a reset", async () => {
  const action = vi.fn();
  mount(named, name, { action, onSubmit: () => ({ reset: true }) });
  await userEvent.type(box("name"), "Ada{Enter}");
  await expect.poll(state).toBe("success");
  expect([action.mock.calls[0]![0].get("name"), box("name").value]).toEqual(["Ada", ""]);
});

it("validates and posts inputs that belong to it by the form attribute, whatever their names", async () => {
  const action = vi.fn();
  const schema = z.object({ elements: z.string("No elements"), method: z.string() });
  render(
    <>
      <App id="mine" schema={schema} options={{ defaultValues: { method: "get" } }} action={action}>
        <Text name="method" />
      </App>
      <input form="mine" name="elements" aria-label="elements" />
      <button form="mine">Outside</button>
    </>,
  );
  await userEvent.click(button("Outside"));
  await expect.element(box("elements")).toHaveFocus();
  await userEvent.keyboard("x{Enter}");
  await expect.poll(() => action.mock.calls.length).toBe(1);
  expect(Object.fromEntries(action.mock.calls[0]![0])).toEqual({ elements: "x", method: "get" });
});

it("gives a form of 101 fields the shape of a form of one", () => {
  const names = Array.from({ length: 101 }, (_, index) => `f${index}`);
  mount(
    z.object({}),
    names.map((each) => <input key={each} name={each} />),
  );
  expect(document.querySelectorAll("form > input")).toHaveLength(101);
});
