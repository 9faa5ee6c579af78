import type { Meta, StoryObj } from "@storybook/react-vite";
import { AutoFields, FormRoot, FormSubmit, useZodForm, type AutoFieldsProps } from "formstead";
import * as z from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const schema = z.object({ name: z.string(), email: z.email(), newsletter: z.boolean() });

type FieldsArgs = Pick<AutoFieldsProps<z.input<typeof schema>>, "order" | "omit">;

function Example(args: FieldsArgs) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <AutoFields control={form.control} {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FieldsArgs> = {
  title: "Forms/AutoFields",
  component: AutoFields as Meta<FieldsArgs>["component"],
  render: Example,
  args: { order: ["email"], omit: [] },
  argTypes: {
    order: { control: "check", options: schema.keyof().options },
    omit: { control: "check", options: schema.keyof().options },
  },
};

export default meta;
type Story = StoryObj<FieldsArgs>;

export const Default: Story = {};

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Empty: {},
  Filled: { values: { name: "Night owl", email: "owl@example.com", newsletter: true } },
  Focused: {},
  Invalid: { then: "submit" },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => (
        <StagedForm shape={schema.shape} {...stage}>
          <AutoFields {...args} />
        </StagedForm>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
