import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormError,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  TextField,
  useFormAction,
  useZodForm,
  type FormRootProps,
} from "formstead";
import { parseForm } from "formstead/server";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";
import { forever, StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({
  name: z.string().min(1, "Enter your name"),
  email: z.email(),
  company: z.string().optional(),
});

function Example(args: Pick<FormRootProps, "marker" | "labelPosition" | "size" | "className">) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} {...args}>
      <FormErrorSummary />
      <TextField control={form.control} name="name" label="Name" autoComplete="name" />
      <TextField control={form.control} name="email" label="Email" type="email" />
      <TextField control={form.control} name="company" label="Company" />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const account = z.object({ email: z.email() });

// In an app this runs on the server.
async function signUp(_last: unknown, formData: FormData) {
  const submission = await parseForm(formData, { schema: account });
  if (submission.status !== "success") return submission.reply();
  await new Promise((resolve) => setTimeout(resolve, 600));
  const isTaken = submission.value.email === "taken@example.com";
  return submission.reply(isTaken ? { fieldErrors: { email: ["Already registered"] } } : {});
}

function SignUp(args: Pick<FormRootProps, "marker" | "className">) {
  const [lastResult, action] = useFormAction(signUp);
  const form = useZodForm(account, { lastResult });
  return (
    <FormRoot form={form} action={action} {...args}>
      <TextField
        control={form.control}
        name="email"
        label="Email"
        description="taken@example.com is refused."
      />
      <FormSubmit successLabel="Saved" className="justify-self-start">
        Save
      </FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormRootProps> = {
  title: "Forms/FormRoot",
  component: FormRoot,
  render: Example,
  args: { marker: "optional", constraints: true, className: "max-w-sm" },
};

export default meta;
type Story = StoryObj<FormRootProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Empty: {},
  Filled: { values: { email: "owl@example.com" } },
  Invalid: { then: "submit" },
  Pending: { values: { email: "owl@example.com" }, then: "submit", onSubmit: forever },
  Refused: {
    values: { email: "owl@example.com" },
    then: "submit",
    onSubmit: () => ({ formErrors: ["Sign-ups are closed today"] }),
  },
  Accepted: { values: { email: "owl@example.com" }, then: "submit" },
};

export const States: Story = {
  render: ({ marker, constraints, className }) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={account.shape} {...{ marker, constraints, className }} {...stage}>
          <TextField name="email" label="Email" />
          <FormError />
          <FormSubmit pendingLabel="Saving…" successLabel="Saved" className="justify-self-start">
            Save
          </FormSubmit>
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    for (const text of ["Saving…", "Sign-ups are closed today", "Saved"]) {
      await expect(await canvas.findByText(text)).toBeVisible();
    }
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Labels share a column, and move above their controls when the form is narrow. */
export const SideLabels: Story = { args: { labelPosition: "side", className: "max-w-xl" } };

export const Small: Story = { args: { size: "sm" } };

export const Large: Story = { args: { size: "lg" } };

/** The action judges the post with `parseForm`, and its reply comes back as `lastResult`. */
export const WithAnAction: Story = { render: SignUp };

/** The server's error lands on its field, which keeps its text and takes focus. */
export const RefusedByTheServer: Story = {
  tags: ["!autodocs"],
  render: SignUp,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("textbox"));
    await userEvent.paste("taken@example.com");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await canvas.findByText("Already registered", {}, { timeout: 5000 });
    await waitFor(() => expect(canvas.getByRole("textbox")).toHaveFocus());
    await expect(canvas.getByRole("textbox")).toHaveValue("taken@example.com");
  },
};
