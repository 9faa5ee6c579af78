import type { Meta, StoryObj } from "@storybook/react-vite";
import { zodResolver } from "@hookform/resolvers/zod";
import {
  Button,
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  Input,
  useFormField,
} from "formstead";
import { useForm } from "react-hook-form";
import { expect } from "storybook/test";
import * as z from "zod";
import { show } from "../support/show";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Status() {
  const { isDirty, invalid } = useFormField();
  return (
    <span className="text-xs text-muted-foreground">
      {invalid ? "Needs a fix" : isDirty ? "Edited" : "Unchanged"}
    </span>
  );
}

function Example() {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem>
              <div className="flex items-baseline justify-between">
                <FormLabel>Handle</FormLabel>
                <Status />
              </div>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormDescription>Shown on your profile.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

/**
 * The ids and state of the surrounding field, for a part of your own: `id`, `name`, `formItemId`,
 * `formDescriptionId`, `formMessageId`, `error`, `invalid`, `isDirty`, `isTouched` and `isValidating`.
 */
const meta: Meta<object> = {
  title: "Chain/useFormField",
  render: Example,
};

export default meta;
type Story = StoryObj<object>;

export const Default: Story = {};

/** The part changes with the field's state. */
export const FollowsTheField: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("textbox"), "no");
    await canvas.findByText("Edited");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText("Needs a fix")).toBeVisible();
  },
};
