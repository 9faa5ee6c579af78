import { zodResolver } from "@hookform/resolvers/zod";
import { render, screen } from "@testing-library/react";
import { useForm, type Mode, type UseFormReturn } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { FormRoot, TextField, useZodForm } from "formstead";
import { box, errorOf, pause } from "../form/harness";

const schema = z.object({ name: z.string().min(2, "Too short") });
const defaultValues = { name: "" };
const useSchemaForm = (mode: Mode) => useZodForm(schema, { mode, defaultValues });
const usePlainForm = (mode: Mode) =>
  useForm({ resolver: zodResolver(schema), mode, defaultValues });

/** As long as a person holds the button down, which is time enough for a message to appear. */
const press = (element: Element) => userEvent.click(element, { delay: 100 });

describe.each([
  ["useZodForm", useSchemaForm, "onTouched"],
  ["useZodForm", useSchemaForm, "onBlur"],
  ["useForm", usePlainForm, "onTouched"],
] as const)("under %s, when leaving a field brings a message (%$)", (_hook, useTheForm, mode) => {
  async function leaveField() {
    const onClick = vi.fn();
    function Page() {
      const form = useTheForm(mode) as unknown as UseFormReturn;
      return (
        <>
          <FormRoot form={form}>
            <TextField name="name" label="Name" />
            <label>
              <input type="checkbox" /> News
            </label>
            <button type="button" onClick={() => form.reset()}>
              Clear
            </button>
          </FormRoot>
          <button onClick={onClick}>Cancel</button>
        </>
      );
    }
    render(<Page />);
    await userEvent.click(box("Name"));
    return onClick;
  }

  test("one click reaches a button beneath the form", async () => {
    const onClick = await leaveField();
    await press(screen.getByRole("button", { name: "Cancel" }));
    await expect.poll(() => errorOf("Name")).toBe("Too short");
    expect(onClick).toHaveBeenCalledOnce();
  });

  test("one click ticks a box", async () => {
    await leaveField();
    await press(screen.getByRole("checkbox"));
    await expect.poll(() => errorOf("Name")).toBe("Too short");
    expect(box("News").checked).toBe(true);
  });

  test("a button that resets the form leaves no message behind", async () => {
    await leaveField();
    await press(screen.getByRole("button", { name: "Clear" }));
    await pause();
    expect(errorOf("Name")).toBe("");
  });
});
