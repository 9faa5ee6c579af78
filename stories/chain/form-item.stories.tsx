import type { Meta, StoryObj } from "@storybook/react-vite";
import { zodResolver } from "@hookform/resolvers/zod";
import {
  Button,
  Checkbox,
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  Input,
  type FormItemProps,
} from "formstead";
import { useForm } from "react-hook-form";
import * as z from "zod";
import { expectFieldStates } from "../support/field-states";
import { show } from "../support/show";
import { ChainStates } from "./chain-states";

const schema = z.object({ handle: z.string().min(3, "Use at least 3 characters") });

function Example(args: FormItemProps) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem {...args}>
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

const consent = z.object({ agreed: z.boolean().refine(Boolean, "Accept the guidelines to go on") });

function Consent(args: FormItemProps) {
  const form = useForm({ resolver: zodResolver(consent), defaultValues: { agreed: false } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="agreed"
          render={({ field }) => (
            <FormItem {...args}>
              <FormControl>
                <Checkbox {...field} />
              </FormControl>
              <FormLabel>I accept the guidelines</FormLabel>
              <FormDescription>Be kind, and post only your own work.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

function HintFirst(args: FormItemProps) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { handle: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(show)} className="grid max-w-sm gap-6">
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem {...args}>
              <div>
                <FormLabel>Handle</FormLabel>
                <FormDescription>Shown on your profile.</FormDescription>
              </div>
              <FormMessage />
              <FormControl>
                <Input {...field} />
              </FormControl>
            </FormItem>
          )}
        />
        <Button className="justify-self-start">Save</Button>
      </form>
    </Form>
  );
}

const meta: Meta<FormItemProps> = {
  title: "Chain/FormItem",
  component: FormItem,
  render: Example,
  args: { orientation: "vertical" },
};

export default meta;
type Story = StoryObj<FormItemProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => <ChainStates item={args} />,
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The first part sits beside the rest. */
export const Horizontal: Story = { render: Consent, args: { orientation: "horizontal" } };

/** The parts stay linked in any order, and at any depth. */
export const Reordered: Story = { render: HintFirst };
