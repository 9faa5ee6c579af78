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
  type FormFieldProps,
} from "formstead";
import { useForm } from "react-hook-form";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates } from "../support/field-states";
import { show } from "../support/show";
import { ChainStates } from "./chain-states";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Example(args: Pick<FormFieldProps, "disabled">) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          {...args}
          render={({ field }) => (
            <FormItem>
              <FormLabel>Handle</FormLabel>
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

const meta: Meta<FormFieldProps> = {
  title: "Chain/FormField",
  component: FormField,
  render: Example,
  args: { disabled: false },
};

export default meta;
type Story = StoryObj<Args<FormFieldProps>>;

export const Default: Story = {};

export const States: Story = {
  render: () => <ChainStates />,
  parameters: { controls: { disable: true } },
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The field holds what is typed, and a valid submit hands it over. */
export const TypeAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("textbox"), "nightowl");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"handle":"nightowl"}')).toBeVisible();
  },
};
