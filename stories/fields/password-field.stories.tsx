import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormRoot,
  FormSubmit,
  PasswordField,
  useZodForm,
  type PasswordFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ password: z.string().min(8) });

function Example(args: Args<PasswordFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <PasswordField control={form.control} name="password" autoComplete="new-password" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<PasswordFieldProps> = {
  title: "Fields/PasswordField",
  component: PasswordField,
  render: Example,
  parameters: { sample: "correct horse" },
  args: {
    label: "Password",
    description: "At least 8 characters.",
  },
};

export default meta;
type Story = StoryObj<PasswordFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.password} value="correct horse" invalid="horse">
      {(state) => <PasswordField autoComplete="new-password" {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The button shows what was typed. */
export const RevealAndSave: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Password"), "hedgerow");
    await userEvent.click(canvas.getByRole("button", { name: "Show password" }));
    await expect(canvas.getByLabelText("Password")).toHaveAttribute("type", "text");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"password":"hedgerow"}')).toBeVisible();
  },
};
