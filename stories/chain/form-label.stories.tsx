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
  type FormLabelProps,
} from "formstead";
import { useForm } from "react-hook-form";
import { expect } from "storybook/test";
import * as z from "zod";
import { expectFieldStates } from "../support/field-states";
import { show } from "../support/show";
import { ChainStates } from "./chain-states";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Example(args: FormLabelProps) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem>
              <FormLabel {...args}>{args.children}</FormLabel>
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

const meta: Meta<FormLabelProps> = {
  title: "Chain/FormLabel",
  component: FormLabel,
  render: Example,
  args: { children: "Handle" },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormLabelProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => <ChainStates label={args} />,
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A click on the label focuses the control. */
export const ClickToFocus: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText("Handle"));
    await expect(canvas.getByRole("textbox")).toHaveFocus();
  },
};
