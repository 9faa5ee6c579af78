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
  type FormStepButtonsProps,
} from "formstead";

import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ email: z.email(), password: z.string().min(12), workspace: z.string() });

function Example(args: Args<FormStepButtonsProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-lg">
      <FormSteps>
        <FormStepList />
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
        <FormStepButtons {...args} />
      </FormSteps>
    </FormRoot>
  );
}

const meta: Meta<FormStepButtonsProps> = {
  title: "Forms/FormStepButtons",
  component: FormStepButtons,
  render: Example,
  args: { submitLabel: "Finish" },
};

export default meta;
type Story = StoryObj<FormStepButtonsProps>;

export const Default: Story = {};

export const OwnLabels: Story = { args: { backLabel: "Previous", nextLabel: "Continue" } };

export const Dark: Story = { ...Default, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
