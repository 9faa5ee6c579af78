import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormAutosave, FormRoot, TextField, useZodForm, type FormAutosaveProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";

const schema = z.object({ title: z.string().min(3) });

function Example({ fails, ...args }: FormAutosaveProps & { fails?: boolean }) {
  const form = useZodForm(schema, { defaultValues: { title: "Spring fair" } });
  async function save() {
    await new Promise((resolve) => setTimeout(resolve, 400));
    return fails ? { formErrors: ["Somebody has locked this page."] } : undefined;
  }
  return (
    <FormRoot form={form} onSubmit={save} className="max-w-sm gap-2">
      <TextField control={form.control} name="title" label="Title" description="Type to save." />
      <FormAutosave {...args} />
    </FormRoot>
  );
}

const meta: Meta<FormAutosaveProps> = {
  title: "Forms/FormAutosave",
  component: FormAutosave,
  render: (args) => <Example {...args} />,
  args: { debounce: 800, disabled: false },
};

export default meta;
type Story = StoryObj<FormAutosaveProps>;

export const Default: Story = {};

/** The server refuses every save. Focus stays in the field. */
export const Failing: Story = {
  render: (args) => <Example {...args} fails />,
  args: { debounce: 100 },
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Title"), "!");
    await canvas.findByRole("button", { name: "Try again" }, { timeout: 5000 });
    await expect(canvas.getByLabelText("Title")).toHaveFocus();
  },
};
