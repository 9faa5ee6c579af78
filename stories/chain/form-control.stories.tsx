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
  type FormControlProps,
} from "formstead";
import { useForm } from "react-hook-form";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { expectFieldStates } from "../support/field-states";
import { show } from "../support/show";
import { ChainStates } from "./chain-states";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Example(args: FormControlProps) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Handle</FormLabel>
              <FormControl {...args}>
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

const branding = z.object({ colour: z.string() });

function Colour(args: FormControlProps) {
  const form = useForm({ resolver: zodResolver(branding), defaultValues: { colour: "#1d5fd1" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="colour"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Accent colour</FormLabel>
              <FormControl {...args}>
                <input type="color" {...field} className="h-9 w-16" />
              </FormControl>
              <FormDescription>For links and buttons.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

const meta: Meta<FormControlProps> = {
  title: "Chain/FormControl",
  component: FormControl,
  render: Example,
  args: { className: "" },
};

export default meta;
type Story = StoryObj<FormControlProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => <ChainStates control={args} />,
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Any element or component that takes an `id` will do. It needs no ref. */
export const YourOwnControl: Story = { render: Colour };

/** A failed submit marks the control and moves focus to it. */
export const FocusOnError: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await waitFor(() => expect(canvas.getByRole("textbox")).toHaveFocus());
    await expect(canvas.getByRole("textbox")).toBeInvalid();
  },
};
