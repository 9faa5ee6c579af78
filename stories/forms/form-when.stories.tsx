import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, FormWhen, RadioGroupField, TextField, useZodForm } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({ delivery: z.enum(["collect", "post"]), address: z.string().optional() });
const options = [
  { value: "collect", label: "Collect it" },
  { value: "post", label: "Post it" },
];

type WhenArgs = { is: "collect" | "post" };

function Example(args: WhenArgs) {
  const form = useZodForm(schema, { defaultValues: { delivery: "post" } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-sm">
      <RadioGroupField control={form.control} name="delivery" label="Delivery" options={options} />
      <FormWhen control={form.control} name="delivery" is={args.is}>
        <TextField control={form.control} name="address" label="Address" />
      </FormWhen>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<WhenArgs> = {
  title: "Forms/FormWhen",
  component: FormWhen as Meta<WhenArgs>["component"],
  render: Example,
  args: { is: "post" },
  argTypes: { is: { control: "inline-radio", options: ["collect", "post"] } },
};

export default meta;
type Story = StoryObj<WhenArgs>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Hidden: { values: { delivery: "collect" } },
  Shown: { values: { delivery: "post" } },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={schema.shape} {...stage}>
          <RadioGroupField name="delivery" label="Delivery" options={options} />
          <FormWhen name="delivery" is={args.is}>
            <TextField name="address" label="Address" />
          </FormWhen>
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    await expect(canvas.getAllByRole("textbox")).toHaveLength(1);
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A hidden field is not submitted, and has its text again when it comes back. */
export const KeptButNotSent: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("textbox"), "Mill Lane");
    await userEvent.click(canvas.getByLabelText("Collect it"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"delivery":"collect"}')).toBeVisible();
    await userEvent.click(canvas.getByLabelText("Post it"));
    await expect(await canvas.findByRole("textbox")).toHaveValue("Mill Lane");
  },
};
