import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormReview,
  FormRoot,
  FormStep,
  FormStepButtons,
  FormStepList,
  FormSteps,
  PasswordField,
  TextField,
  useZodForm,
  type FormStepListProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ email: z.email(), password: z.string().min(12), workspace: z.string() });

function Example(args: Args<FormStepListProps>) {
  const form = useZodForm(schema, {
    defaultValues: { email: "zoe@example.com", password: "four words work", workspace: "Orchard" },
  });
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-lg">
      <FormSteps>
        <FormStepList {...args} />
        <FormStep name="account" label="Account">
          <TextField control={control} name="email" label="Email" type="email" />
          <PasswordField control={control} name="password" label="Password" />
        </FormStep>
        <FormStep name="workspace" label="Workspace">
          <TextField control={control} name="workspace" label="Workspace name" />
        </FormStep>
        <FormStep name="review" label="Review">
          <FormReview />
        </FormStep>
        <FormStepButtons />
      </FormSteps>
    </FormRoot>
  );
}

const meta: Meta<FormStepListProps> = {
  title: "Forms/FormStepList",
  component: FormStepList,
  render: Example,
};

export default meta;
type Story = StoryObj<FormStepListProps>;

export const Default: Story = {};

/** A step that has been visited is a button. */
export const Done: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Next" }));
    await expect(await canvas.findByRole("button", { name: /Account.*Done/ })).toBeVisible();
  },
};

export const Dark: Story = { ...Default, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
