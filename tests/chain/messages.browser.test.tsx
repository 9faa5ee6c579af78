import { zodResolver } from "@hookform/resolvers/zod";
import { screen } from "@testing-library/react";
import { useFieldArray } from "react-hook-form";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FormField, FormItem, FormMessage } from "formstead";
import { box, mount, save, Text } from "./harness";

function Message({ name, ...props }: { name: string; rules?: object }) {
  return (
    <FormField
      name={name}
      {...props}
      render={() => (
        <FormItem>
          <FormMessage data-testid="message" />
        </FormItem>
      )}
    />
  );
}
const message = () => screen.getByTestId("message");

describe("an error is never invisible", () => {
  function Rows() {
    const { fields, append } = useFieldArray({ name: "rows" });
    return (
      <>
        {fields.map(({ id }, index) => (
          <Text key={id} name={`rows.${index}.title`} />
        ))}
        <button type="button" onClick={() => append({ title: "" })}>
          Add
        </button>
        <Message name="rows" />
      </>
    );
  }

  it("shows a list's own error with no rows and with one, and leaves the rows theirs", async () => {
    const schema = z.object({
      rows: z.array(z.object({ title: z.string().min(1, "Title") })).min(2, "Add two"),
    });
    mount(<Rows />, { resolver: zodResolver(schema) as never, defaultValues: { rows: [] } });
    await save();
    await expect.poll(() => message().textContent).toBe("Add two");
    await userEvent.click(screen.getByText("Add"));
    await save();
    await screen.findByText("Title");
    expect(message().textContent).toBe("Add two");
  });

  it("shows the errors inside a value, whatever their keys are called", async () => {
    const text = (words: string) => z.string().min(1, words);
    const schema = z.object({
      a: z.object({ type: text("One"), message: text("Two"), list: z.array(text("Three")) }),
    });
    mount(<Message name="a" />, {
      resolver: zodResolver(schema) as never,
      defaultValues: { a: { type: "", message: "", list: ["ok", "", ""] } },
    });
    await save();
    await expect.poll(() => message().textContent).toBe("One\nTwo\nThree");
  });

  it("has words for a rule that gave none", async () => {
    mount(<Message name="a" rules={{ required: true }} />);
    await save();
    await expect.poll(() => message().textContent).toBe("Invalid");
  });

  it('shows every message with criteriaMode: "all"', async () => {
    const schema = z.object({
      a: z.string().min(3, "Longer").regex(/\d/, "A digit").regex(/[A-Z]/, "A capital"),
    });
    mount(<Message name="a" />, {
      resolver: zodResolver(schema) as never,
      criteriaMode: "all",
      defaultValues: { a: "x" },
    });
    await save();
    await expect.poll(() => message().innerText).toBe("Longer\nA digit\nA capital");
  });
});

describe("announcing", () => {
  const speaking = () =>
    [...document.querySelectorAll('[aria-live="polite"]')]
      .map((one) => one.textContent)
      .filter(Boolean);

  it("puts a new error into a live region that was already there and took no room", async () => {
    mount(<Text name="a" />, { mode: "onBlur" });
    const region = document.querySelector('[aria-live="polite"]')!;
    expect(getComputedStyle(region).display).not.toBe("none");
    expect(region.parentElement!.getBoundingClientRect().bottom).toBe(
      box("a").getBoundingClientRect().bottom,
    );
    await userEvent.click(box("a"));
    await userEvent.tab();
    await expect.element(region as HTMLElement).toHaveTextContent("Enter a");
    expect(speaking()).toEqual(["Enter a"]);
  });

  it("leaves a submit's errors to the focused field, and lets any later one speak", async () => {
    mount(
      <>
        <Text name="a" />
        <Text name="b" />
        <Text name="c" />
      </>,
    );
    await save();
    await screen.findByText("Enter c");
    expect(speaking()).toEqual([]);
    await userEvent.type(box("c"), "x{Backspace}");
    await expect.poll(speaking).toContain("Enter c");
  });
});
