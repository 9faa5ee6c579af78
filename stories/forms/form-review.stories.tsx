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
  type FormReviewProps,
} from "formstead";
import { useState } from "react";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ email: z.email(), password: z.string().min(12), workspace: z.string() });

function Example(args: Args<FormReviewProps>) {
  const form = useZodForm(schema, {
    defaultValues: { email: "zoe@example.com", password: "four words work", workspace: "Orchard" },
  });
  const { control } = form;
  const [step, setStep] = useState("review");
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-lg">
      <FormSteps step={step} onStepChange={setStep}>
        <FormStepList />
        <FormStep name="account" label="Account">
          <TextField control={control} name="email" label="Email" type="email" />
          <PasswordField control={control} name="password" label="Password" />
        </FormStep>
        <FormStep name="workspace" label="Workspace">
          <TextField control={control} name="workspace" label="Workspace name" />
        </FormStep>
        <FormStep name="review" label="Review">
          <FormReview {...args} />
        </FormStep>
        <FormStepButtons />
      </FormSteps>
    </FormRoot>
  );
}

const meta: Meta<FormReviewProps> = {
  title: "Forms/FormReview",
  component: FormReview,
  render: Example,
};

export default meta;
type Story = StoryObj<FormReviewProps>;

export const Default: Story = {};

export const Dark: Story = { ...Default, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
