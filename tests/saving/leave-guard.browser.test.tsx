import { render, screen } from "@testing-library/react";
import { useForm } from "react-hook-form";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { Form, FormLeaveGuard, NumberField, useFormLeaveGuard } from "formstead";
import { deferred, mount, pause, save, state, Text } from "../form/harness";
import { fill } from "./harness";

const schema = z.object({ title: z.string().min(2), age: z.number().optional() });
const options = { defaultValues: { title: "Old", age: 3 } };
const warns = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));

function open(props = {}, guard = {}, more = null as React.ReactNode) {
  const parts = (
    <>
      <Text name="title" />
      <NumberField name="age" label="age" />
      <input aria-label="plain" name="plain" />
      <FormLeaveGuard {...guard} />
      {more}
    </>
  );
  return mount(schema, parts, { options, ...props });
}

test("warns only while something differs from what is saved", async () => {
  const { form } = open();
  expect(warns()).toBe(false);
  await fill("title", "New");
  expect(warns()).toBe(true);
  await fill("title", "Old");
  await fill("age", "4");
  await fill("age", "3");
  expect(warns()).toBe(false);
  await fill("plain", "Text");
  expect(warns()).toBe(true);
  await save();
  await expect.poll(state).toBe("success");
  expect(warns()).toBe(false);
  await fill("title", "Newer");
  form.reset();
  expect(warns()).toBe(false);
});

test("is silent during the form's own submit, and warns again if that fails", async () => {
  const answer = deferred<object>();
  open({ onSubmit: () => answer.promise });
  await fill("title", "New");
  await save();
  expect(warns()).toBe(false);
  answer.resolve({ formErrors: ["No"] });
  await expect.poll(warns).toBe(true);
});

test("warns of an edit made during the submit, and after an invalid one", async () => {
  open({ onSubmit: () => deferred().promise });
  await fill("title", "x");
  await save();
  await expect.poll(state).toBe("error");
  expect(warns()).toBe(true);
  await fill("title", "New");
  await save();
  await fill("title", "Newer");
  expect(warns()).toBe(true);
});

test.each(["post", "get"])("is silent when the browser takes a %s", async (method) => {
  const posts = vi.fn();
  const hold = (event: Event) => {
    if (!event.defaultPrevented) posts();
    event.preventDefault();
  };
  open({ action: "/nowhere", method });
  // After React's own listener on the same element, which stops the event there.
  document.querySelector("form")!.parentElement!.addEventListener("submit", hold);
  await fill("title", "New");
  await save();
  await expect.poll(() => posts).toHaveBeenCalledOnce();
  await pause();
  expect(warns()).toBe(false);
});

test("asks before a router's link, once, and not for one that stays on the page", async () => {
  const confirm = vi.spyOn(window, "confirm").mockReturnValue(false);
  const navigate = vi.fn((event) => event.preventDefault());
  const links = [{ href: "/away" }, { href: "#top" }, { href: "/away", target: "_blank" }].map(
    ({ href, target }, index) => (
      <a key={index} href={href} target={target} onClick={navigate}>
        <b>Link {index}</b>
      </a>
    ),
  );
  const follow = (index: number) => userEvent.click(screen.getByText(`Link ${index}`));
  open({}, { message: "Sure?" }, [...links, <FormLeaveGuard key="second" message="Sure?" />]);
  await follow(0);
  await fill("title", "New");
  await follow(1);
  await follow(2);
  expect([confirm.mock.calls.length, navigate.mock.calls.length]).toEqual([0, 3]);
  await follow(0);
  expect([confirm.mock.calls, navigate.mock.calls.length]).toEqual([[["Sure?"]], 3]);
  confirm.mockReturnValue(true);
  await follow(0);
  expect([confirm.mock.calls.length, navigate.mock.calls.length, warns()]).toEqual([2, 4, false]);
  await fill("title", "Still here");
  expect(warns()).toBe(true);
});

test("can be disabled", async () => {
  open({}, { disabled: true });
  await fill("title", "New");
  expect(warns()).toBe(false);
});

test("follows a plain useForm and its own handleSubmit", async () => {
  const during = vi.fn();
  function Status() {
    return <output>{`${useFormLeaveGuard().hasUnsavedEdits}`}</output>;
  }
  function Plain() {
    const form = useForm({ defaultValues: { title: "Old" } });
    return (
      <Form {...form}>
        <form onSubmit={form.handleSubmit(() => during(warns()))}>
          <input aria-label="title" {...form.register("title")} />
          <Status />
          <button>Save</button>
        </form>
      </Form>
    );
  }
  render(<Plain />);
  await fill("title", "New");
  expect([screen.getByRole("status").textContent, warns()]).toEqual(["true", true]);
  await save();
  await expect.poll(() => screen.getByRole("status").textContent).toBe("false");
  expect([during.mock.calls, warns()]).toEqual([[[false]], false]);
});
