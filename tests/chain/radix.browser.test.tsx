import { screen } from "@testing-library/react";
import { Checkbox, RadioGroup, Select, Slider } from "radix-ui";
import type { ReactElement } from "react";
import type { ControllerRenderProps } from "react-hook-form";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import {
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
} from "formstead";
import { expectNoAxeViolations } from "../support/axe";
import { danglingIds } from "../support/links";
import { mount, save } from "./harness";

const size = { display: "block", width: 24, height: 24 };

interface Case {
  role: string;
  /** The role that takes focus, where it is another. */
  focus?: string;
  keys: string[];
  draw: (field: ControllerRenderProps) => ReactElement;
}

const cases: Record<string, Case> = {
  Checkbox: {
    role: "checkbox",
    keys: [" "],
    draw: (field) => (
      <FormControl>
        <Checkbox.Root style={size} checked={!!field.value} onCheckedChange={field.onChange} />
      </FormControl>
    ),
  },
  Select: {
    role: "combobox",
    keys: ["o"],
    draw: (field) => (
      <Select.Root value={field.value} onValueChange={field.onChange}>
        <FormControl>
          <Select.Trigger>
            <Select.Value placeholder="Choose" />
          </Select.Trigger>
        </FormControl>
        <Select.Content>
          <Select.Item value="one">
            <Select.ItemText>One</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Root>
    ),
  },
  RadioGroup: {
    role: "radiogroup",
    focus: "radio",
    keys: [" "],
    draw: (field) => (
      <FormControl>
        <RadioGroup.Root value={field.value} onValueChange={field.onChange}>
          <FormItem orientation="horizontal">
            <FormControl>
              <RadioGroup.Item style={size} value="one" />
            </FormControl>
            <FormLabel>One</FormLabel>
          </FormItem>
        </RadioGroup.Root>
      </FormControl>
    ),
  },
  Slider: {
    role: "slider",
    keys: ["{ArrowRight}"],
    draw: (field) => (
      <FormControl>
        <Slider.Root value={[field.value || 0]} onValueChange={([value]) => field.onChange(value)}>
          <Slider.Track />
          <Slider.Thumb style={size} />
        </Slider.Root>
      </FormControl>
    ),
  },
};

describe.each(Object.entries(cases))("Radix %s", (_, { role, focus = role, keys, draw }) => {
  it("is named, described, focused on error and corrected by keyboard", async () => {
    const { container } = mount(
      <FormField
        name="a"
        defaultValue=""
        rules={{ required: "Answer this" }}
        render={({ field }) => (
          <FormItem>
            <FormLabel>Question</FormLabel>
            {draw(field)}
            <FormDescription>Hint</FormDescription>
            <FormMessage />
          </FormItem>
        )}
      />,
    );
    const control = await screen.findByRole(role, { name: "Question", description: "Hint" });
    await save();
    await expect.element(screen.getByRole(focus)).toHaveFocus();
    expect(control).toHaveAccessibleDescription("Hint Answer this");
    expect(control).toHaveAttribute("aria-invalid", "true");
    expect(danglingIds()).toEqual([]);
    await expectNoAxeViolations(container);
    await userEvent.keyboard(keys.join(""));
    await expect.element(control).toHaveAccessibleDescription("Hint");
    expect(control).toHaveAttribute("aria-invalid", "false");
  });
});

it("lays out a checkbox by reordering the parts", () => {
  mount(
    <FormField
      name="a"
      render={({ field }) => (
        <FormItem orientation="horizontal">
          {cases.Checkbox!.draw(field)}
          <FormLabel>Question</FormLabel>
          <FormDescription>Hint</FormDescription>
        </FormItem>
      )}
    />,
  );
  const box = screen
    .getByRole("checkbox", { name: "Question", description: "Hint" })
    .getBoundingClientRect();
  const [label, hint] = ["Question", "Hint"].map((text) =>
    screen.getByText(text).getBoundingClientRect(),
  );
  expect(label!.left).toBeGreaterThan(box.right);
  expect(hint!.left).toBe(label!.left);
  expect(hint!.top).toBeGreaterThanOrEqual(label!.bottom);
});
