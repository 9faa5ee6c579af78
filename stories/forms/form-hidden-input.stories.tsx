import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  FormControl,
  FormDescription,
  FormField,
  FormHiddenInput,
  FormItem,
  FormLabel,
  FormMessage,
  FormRoot,
  FormSubmit,
  useZodForm,
  type FormHiddenInputProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import { show } from "../support/show";

const schema = z.object({ rating: z.int().min(1).max(5) });

function Example() {
  const form = useZodForm(schema, { defaultValues: { rating: 3 } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-sm">
      <FormField
        control={form.control}
        name="rating"
        render={({ field }) => (
          <FormItem>
            <FormLabel>Rating</FormLabel>
            <FormControl>
              <div role="group" className="flex gap-2">
                {[1, 2, 3, 4, 5].map((stars) => (
                  <Button
                    key={stars}
                    type="button"
                    size="icon"
                    variant={stars === field.value ? "default" : "outline"}
                    aria-pressed={stars === field.value}
                    onClick={() => field.onChange(stars)}
                  >
                    {stars}
                  </Button>
                ))}
              </div>
            </FormControl>
            <FormHiddenInput />
            <FormDescription>
              Buttons post nothing, so a hidden input holds the value.
            </FormDescription>
            <FormMessage />
          </FormItem>
        )}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormHiddenInputProps> = {
  title: "Forms/FormHiddenInput",
  component: FormHiddenInput,
  render: Example,
};

export default meta;
type Story = StoryObj<FormHiddenInputProps>;

export const Default: Story = {};

/** The hidden input holds whatever the field does. */
export const FollowsTheState: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "5" }));
    await expect(await canvas.findByDisplayValue("5")).toHaveAttribute("name", "rating");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"rating":5}')).toBeVisible();
  },
};
