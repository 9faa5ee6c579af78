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
  type FormStepProps,
} from "formstead";

import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ email: z.email(), password: z.string().min(12), workspace: z.string() });

function Example(args: Args<FormStepProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-lg">
      <FormSteps>
        <FormStepList />
        <FormStep {...args} name="account">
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

const meta: Meta<FormStepProps> = {
  title: "Forms/FormStep",
  component: FormStep,
  render: Example,
  args: { label: "Account", description: "You will sign in with these." },
};

export default meta;
type Story = StoryObj<FormStepProps>;

export const Default: Story = {};

/** The form starts at the next step, and the list has one entry fewer. */
export const Skipped: Story = { args: { skip: true } };

export const Dark: Story = { ...Default, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
