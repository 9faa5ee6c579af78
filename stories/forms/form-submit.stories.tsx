import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, TextField, useZodForm, type FormSubmitProps } from "formstead";
import { useState } from "react";
import { expect } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { forever, StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({ email: z.email() });

const save = () => new Promise<void>((resolve) => setTimeout(resolve, 1000));

function Example(args: FormSubmitProps) {
  const form = useZodForm(schema, { defaultValues: { email: "owl@example.com" } });
  return (
    <FormRoot form={form} onSubmit={save} className="max-w-sm">
      <TextField control={form.control} name="email" label="Email" type="email" />
      <FormSubmit {...args}>{args.children}</FormSubmit>
    </FormRoot>
  );
}

const post = z.object({ title: z.string() });

function Post() {
  const [pressed, setPressed] = useState("nothing yet");
  const form = useZodForm(post, { defaultValues: { title: "Keeping bees" } });
  return (
    <FormRoot
      form={form}
      onSubmit={(_values, _event, { intent }) => setPressed(intent)}
      className="max-w-sm"
    >
      <TextField control={form.control} name="title" label="Title" />
      <div className="flex gap-3">
        <FormSubmit intent="publish">Publish</FormSubmit>
        <FormSubmit intent="draft" variant="outline">
          Save as draft
        </FormSubmit>
      </div>
      <p className="text-sm text-muted-foreground">Intent: {pressed}</p>
    </FormRoot>
  );
}

const meta: Meta<FormSubmitProps> = {
  title: "Forms/FormSubmit",
  component: FormSubmit,
  render: Example,
  args: {
    children: "Save",
    pendingLabel: "Saving…",
    successLabel: "Saved",
    errorLabel: "Not saved",
    className: "justify-self-start",
  },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormSubmitProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Idle: {},
  Focused: {},
  Pending: { then: "submit", onSubmit: forever },
  Accepted: { then: "submit" },
  Failed: { then: "submit", onSubmit: () => ({ formErrors: ["Try again later"] }) },
  Disabled: {},
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={{}} {...stage}>
          <FormSubmit {...args} {...(stage === STAGES.Disabled && { disabled: true })} />
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    for (const name of ["Saving…", "Saved", "Not saved"]) {
      await expect(await canvas.findByRole("button", { name })).toBeVisible();
    }
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** `intent` tells the handler, or the server, which button was pressed. */
export const TwoButtons: Story = {
  render: Post,
  parameters: { controls: { disable: true } },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save as draft" }));
    await expect(await canvas.findByText("Intent: draft")).toBeVisible();
  },
};

/** The button is never disabled on the way, so focus stays on it. */
export const KeepsFocus: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByRole("button", { name: "Saving…" })).toHaveFocus();
    await expect(
      await canvas.findByRole("button", { name: "Saved" }, { timeout: 5000 }),
    ).toHaveFocus();
  },
};
