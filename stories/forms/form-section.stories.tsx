import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormRoot,
  FormSection,
  SwitchField,
  TextField,
  useZodForm,
  type FormSectionProps,
} from "formstead";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ name: z.string(), email: z.email(), digest: z.boolean() });

function Example(args: Args<FormSectionProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-3xl">
      <FormSection {...args}>
        <TextField control={control} name="name" label="Name" />
        <TextField control={control} name="email" label="Email" type="email" />
      </FormSection>
      <FormSection {...args} heading="Notifications" description="Choose what we send you.">
        <SwitchField control={control} name="digest" label="Weekly digest" />
      </FormSection>
    </FormRoot>
  );
}

const meta: Meta<FormSectionProps> = {
  title: "Forms/FormSection",
  component: FormSection,
  render: Example,
  args: { heading: "Profile", description: "Your team can see this." },
};

export default meta;
type Story = StoryObj<FormSectionProps>;

export const Default: Story = {};

/** The heading moves above the fields when the section is narrow. */
export const HeadingAtTheSide: Story = { args: { headingPosition: "side" } };

/** Labels share one column, and move above their controls when a field is narrow. */
export const SideLabels: Story = { args: { labelPosition: "side" } };

export const Small: Story = { args: { size: "sm" } };

export const Dark: Story = { tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
