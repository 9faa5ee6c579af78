import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormError,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormErrorProps,
} from "formstead";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({ email: z.email() });

const refuse = () => ({ formErrors: ["Sign-ups are closed today"] });

function Example(args: FormErrorProps) {
  const form = useZodForm(schema, { defaultValues: { email: "owl@example.com" } });
  return (
    <FormRoot form={form} onSubmit={refuse} className="max-w-sm">
      <TextField
        control={form.control}
        name="email"
        label="Email"
        description="Press Save: the handler refuses it."
      />
      <FormError {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormErrorProps> = {
  title: "Forms/FormError",
  component: FormError,
  render: Example,
  args: { children: "" },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormErrorProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Empty: {},
  Refused: { then: "submit", onSubmit: refuse },
  "Two errors": {
    then: "submit",
    onSubmit: () => ({ formErrors: ["This offer has ended", "Your basket has changed"] }),
  },
  "Could not send": {
    then: "submit",
    onSubmit: () => Promise.reject(new Error("Offline")),
    onSubmitError() {},
  },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={schema.shape} values={{ email: "owl@example.com" }} {...stage}>
          <TextField name="email" label="Email" />
          <FormError {...args} />
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvasElement }) => {
    await waitFor(() =>
      expect(canvasElement.querySelectorAll("[data-slot=form-error]:not(:empty)")).toHaveLength(3),
    );
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** What the handler returns is announced as an alert. */
export const Refused: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await waitFor(() => expect(canvas.getByRole("alert")).toHaveTextContent("Sign-ups are closed"));
  },
};
