import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  DateField,
  FormFieldset,
  FormRoot,
  FormSubmit,
  useZodForm,
  type FormFieldsetProps,
} from "formstead";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import type { Args } from "../support/args";
import { show } from "../support/show";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({
  stay: z
    .object({ from: z.iso.date(), to: z.iso.date() })
    .refine(({ from, to }) => from < to, "Leave after you arrive"),
});
const backwards = { stay: { from: "2030-03-10", to: "2030-03-08" } };

function Example(args: Args<FormFieldsetProps>) {
  const form = useZodForm(schema, { defaultValues: backwards });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldset control={form.control} name="stay" {...args}>
        <DateField control={form.control} name="stay.from" label="Arrival" />
        <DateField control={form.control} name="stay.to" label="Departure" />
      </FormFieldset>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldsetProps> = {
  title: "Forms/FormFieldset",
  component: FormFieldset,
  render: Example,
  args: { label: "Your stay", description: "One night or more.", disabled: false },
};

export default meta;
type Story = StoryObj<FormFieldsetProps>;

export const Default: Story = {};

const values = { stay: { from: "2030-03-10", to: "2030-03-12" } };
const STAGES: Record<string, Partial<StagedFormProps>> = {
  Empty: {},
  Filled: { values },
  Focused: { values },
  Invalid: { values: backwards, then: "submit" },
  Disabled: { values },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={schema.shape} {...stage}>
          <FormFieldset {...args} name="stay" disabled={args.disabled || stage === STAGES.Disabled}>
            <DateField name="stay.from" label="Arrival" />
            <DateField name="stay.to" label="Departure" />
          </FormFieldset>
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    await expect(await canvas.findByText("Leave after you arrive")).toBeVisible();
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A rule about the whole object speaks, and takes focus, at the group. */
export const ItsOwnError: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    const group = canvas.getByRole("group", { name: "Your stay" });
    await waitFor(() => expect(group).toHaveFocus());
    await expect(group).toHaveAccessibleDescription(/Leave after you arrive/);
  },
};
