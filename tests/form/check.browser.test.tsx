import { screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FormCheck, useFormField } from "formstead";
import { box, button, deferred, errorOf, mount, pause, save, state, Text } from "./harness";

function setUp({ debounce = 0, name = "", min = 1 } = {}) {
  const calls: ({ value: string; signal: AbortSignal } & ReturnType<
    typeof deferred<string | undefined>
  >)[] = [];
  const check = (value: string, signal: AbortSignal) => {
    calls.push({ value, signal, ...deferred() });
    return calls.at(-1)!.promise;
  };
  const Busy = () => <output>{`${useFormField().isValidating}`}</output>;
  const view = mount(
    z.object({ name: z.string().min(min), other: z.string().optional() }),
    <>
      <Text name="name">
        <FormCheck check={check} debounce={debounce} />
        <Busy />
      </Text>
      <Text name="other" />
    </>,
    { options: { defaultValues: { name } } },
  );
  return { ...view, calls, asked: () => calls.map((call) => call.value) };
}

it("waits for a pause, asks only about what the schema accepts, and shows that it is at work", async () => {
  const { calls, asked } = setUp({ debounce: 400, min: 2 });
  await userEvent.type(box("name"), "a");
  await pause(450);
  await userEvent.keyboard("bc");
  await screen.findByText("Checking…");
  expect(screen.getByRole("status")).toHaveTextContent("true");
  await expect.poll(asked).toEqual(["abc"]);
  calls[0]!.resolve("Taken");
  await expect.poll(() => errorOf("name")).toBe("Taken");
  expect([screen.queryByText("Checking…"), screen.getByRole("status").textContent]).toEqual([
    null,
    "false",
  ]);
});

it("counts only the latest answer", async () => {
  const { calls, asked } = setUp();
  await userEvent.type(box("name"), "a");
  await expect.poll(asked).toEqual(["a"]);
  await userEvent.keyboard("b");
  await expect.poll(asked).toEqual(["a", "ab"]);
  expect(calls.map((call) => call.signal.aborted)).toEqual([true, false]);
  calls[1]!.resolve(undefined);
  calls[0]!.resolve("Taken");
  await pause();
  expect(errorOf("name")).toBe("");
});

it("is discarded by a reset", async () => {
  const { calls, asked, form } = setUp({ name: "a" });
  await userEvent.type(box("name"), "{End}b");
  await expect.poll(asked).toEqual(["ab"]);
  form.reset();
  await expect.poll(() => calls[0]!.signal.aborted).toBe(true);
  calls[0]!.resolve("Taken");
  await pause();
  expect([errorOf("name"), screen.queryByText("Checking…"), asked()]).toEqual(["", null, ["ab"]]);
});

it("holds a submit, and does not run again for another field or another submit", async () => {
  const { calls, asked, saved } = setUp({ debounce: 60_000 });
  await userEvent.type(box("name"), "a{Enter}");
  await expect.poll(asked).toEqual(["a"]);
  expect(state()).toBe("pending");
  calls[0]!.resolve("Taken");
  await expect.poll(state).toBe("error");
  await userEvent.type(box("other"), "x{Enter}");
  await expect.element(box("name")).toHaveFocus();
  expect([errorOf("name"), asked(), saved]).toEqual(["Taken", ["a"], []]);
});

it("submits the value that was checked when typing goes on during the wait", async () => {
  const { calls, asked, saved } = setUp({ name: "a" });
  await save();
  await expect.poll(asked).toEqual(["a"]);
  await userEvent.type(box("name"), "{End}b");
  await expect.poll(asked).toEqual(["a", "ab"]);
  expect(saved).toEqual([]);
  calls[1]!.resolve(undefined);
  await expect.poll(() => saved).toEqual([{ name: "ab" }]);
});

it("says so when it cannot run, and can be retried by its button or by a submit", async () => {
  const { calls, asked, saved } = setUp();
  await userEvent.type(box("name"), "a");
  await expect.poll(asked).toEqual(["a"]);
  calls[0]!.reject(new Error("Offline"));
  await expect.poll(() => errorOf("name")).toBe("This could not be checked");
  await userEvent.click(button("Check again"));
  expect(box("name")).toHaveFocus();
  calls[1]!.reject(new Error("Offline"));
  await screen.findByText("Check again");
  await save();
  await expect.poll(() => calls.length).toBe(3);
  calls[2]!.resolve(undefined);
  await expect.poll(() => saved).toEqual([{ name: "a" }]);
  expect(errorOf("name")).toBe("");
});
