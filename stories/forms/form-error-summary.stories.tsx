import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormErrorSummaryProps,
} from "formstead";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { looksFocused } from "../support/look-focused";
import { show } from "../support/show";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({
  name: z.string().min(1, "Enter your name"),
  email: z.email("Enter your email address"),
});

// A reply with errors, so that the summary shows from the start.
const lastResult = {
  status: "error" as const,
  values: {},
  formErrors: [],
  fieldErrors: { name: ["Enter your name"], email: ["Enter your email address"] },
};

function Example(args: FormErrorSummaryProps) {
  const form = useZodForm(schema, { lastResult });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-sm">
      <FormErrorSummary {...args} />
      <TextField control={form.control} name="name" label="Name" />
      <TextField control={form.control} name="email" label="Email" type="email" />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormErrorSummaryProps> = {
  title: "Forms/FormErrorSummary",
  component: FormErrorSummary,
  render: Example,
  args: { headingLevel: 3 },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormErrorSummaryProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Hidden: {},
  "One error": { values: { name: "Night owl" }, then: "submit" },
  "With focus": { then: "submit" },
  "Error of the form": {
    values: { name: "Night owl", email: "owl@example.com" },
    then: "submit",
    onSubmit: () => ({ formErrors: ["Sign-ups are closed today"] }),
  },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES} wide>
      {(stage) => (
        <StagedForm shape={schema.shape} {...stage}>
          <FormErrorSummary {...args} {...(stage === STAGES["With focus"] && looksFocused)} />
          <TextField name="name" label="Name" />
          <TextField name="email" label="Email" />
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvasElement }) => {
    await waitFor(() =>
      expect(canvasElement.querySelectorAll("[data-slot=form-error-summary]")).toHaveLength(3),
    );
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A failed submit focuses the summary, and each entry leads to its control. */
export const FollowALink: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await waitFor(() => expect(canvas.getByRole("group")).toHaveFocus());
    await userEvent.click(canvas.getByRole("link", { name: "Enter your email address" }));
    await expect(canvas.getByLabelText("Email")).toHaveFocus();
  },
};
