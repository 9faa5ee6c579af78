import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormAutosave, FormRoot, TextField, useZodForm, type FormAutosaveProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";

const schema = z.object({ title: z.string().min(3) });

const save = () => new Promise<void>((resolve) => setTimeout(resolve, 400));

function Example(args: FormAutosaveProps) {
  const form = useZodForm(schema, { defaultValues: { title: "Spring fair" } });
  return (
    <FormRoot form={form} onSubmit={save} className="max-w-sm gap-2">
      <TextField control={form.control} name="title" label="Title" description="Type to save." />
      <FormAutosave {...args} />
    </FormRoot>
  );
}

async function refuse() {
  await save();
  return { formErrors: ["Somebody has locked this page."] };
}

function Locked(args: FormAutosaveProps) {
  const form = useZodForm(schema, { defaultValues: { title: "Spring fair" } });
  return (
    <FormRoot form={form} onSubmit={refuse} className="max-w-sm gap-2">
      <TextField control={form.control} name="title" label="Title" description="Type to save." />
      <FormAutosave {...args} />
    </FormRoot>
  );
}

const meta: Meta<FormAutosaveProps> = {
  title: "Forms/FormAutosave",
  component: FormAutosave,
  render: Example,
  args: { debounce: 800, disabled: false },
};

export default meta;
type Story = StoryObj<FormAutosaveProps>;

export const Default: Story = {};

/** The server refuses every save. Focus stays in the field. */
export const Failing: Story = {
  render: Locked,
  args: { debounce: 100 },
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Title"), "!");
    await canvas.findByRole("button", { name: "Try again" }, { timeout: 5000 });
    await expect(canvas.getByLabelText("Title")).toHaveFocus();
  },
};
