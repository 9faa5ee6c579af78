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
  type FormMessageProps,
} from "formstead";
import { useForm } from "react-hook-form";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { expectFieldStates } from "../support/field-states";
import { show } from "../support/show";
import { ChainStates } from "./chain-states";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Example(args: FormMessageProps) {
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
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormDescription>Shown on your profile.</FormDescription>
              <FormMessage {...args}>{args.children}</FormMessage>
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

const strict = z.object({
  handle: z
    .string()
    .min(3, "Use at least 3 characters")
    .regex(/^[a-z]/, "Start with a small letter"),
});

function Strict(args: FormMessageProps) {
  const form = useForm({
    resolver: zodResolver(strict),
    defaultValues: { handle: "" },
    mode: "onChange",
    criteriaMode: "all",
  });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Handle</FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormDescription>Type a capital to see two errors.</FormDescription>
              <FormMessage {...args} />
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

/** Shows the field's errors, one to a line, else its children. Press Save to see one. */
const meta: Meta<FormMessageProps> = {
  title: "Chain/FormMessage",
  component: FormMessage,
  render: Example,
  args: { children: "" },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormMessageProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => <ChainStates message={args} />,
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** With `criteriaMode: "all"`, each rule that fails gets a line. */
export const EveryError: Story = {
  render: Strict,
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("textbox"), "N");
    await waitFor(() =>
      expect(canvas.getByRole("textbox")).toHaveAccessibleDescription(
        /3 characters\s+Start with a small/,
      ),
    );
  },
};
