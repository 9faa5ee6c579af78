import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  FormActions,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormActionsProps,
} from "formstead";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ name: z.string() });

function Example(args: Args<FormActionsProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <TextField control={control} name="name" label="Name" />
      <FormActions {...args}>
        <FormSubmit>Save</FormSubmit>
        <Button type="reset" variant="outline">
          Discard
        </Button>
      </FormActions>
    </FormRoot>
  );
}

const meta: Meta<FormActionsProps> = {
  title: "Forms/FormActions",
  component: FormActions,
  render: Example,
  args: { align: "start", sticky: false },
};

export default meta;
type Story = StoryObj<FormActionsProps>;

export const Default: Story = {};

export const AtTheEnd: Story = { args: { align: "end" } };

export const Dark: Story = { tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
