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
  type FormStepsProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ email: z.email(), password: z.string().min(12), workspace: z.string() });

function Example(args: Args<FormStepsProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-lg">
      <FormSteps {...args}>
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
        <FormStepButtons />
      </FormSteps>
    </FormRoot>
  );
}

const meta: Meta<FormStepsProps> = {
  title: "Forms/FormSteps",
  component: FormSteps,
  render: Example,
};

export default meta;
type Story = StoryObj<FormStepsProps>;

export const Default: Story = {};

/** Next validates the open step alone. */
export const Refused: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Next" }));
    await expect(await canvas.findAllByText("Required")).toHaveLength(2);
  },
};

export const Dark: Story = { ...Default, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
