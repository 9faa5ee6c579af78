import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormError,
  FormHoneypot,
  FormRoot,
  FormSubmit,
  TextareaField,
  useFormAction,
  useZodForm,
  type FormHoneypotProps,
} from "formstead";
import { parseForm } from "formstead/server";
import { expect, fireEvent } from "storybook/test";
import * as z from "zod";

const schema = z.object({ message: z.string() });

// In an app this runs on the server.
async function send(_last: unknown, formData: FormData) {
  const submission = await parseForm(formData, { schema, honeypot: true });
  return submission.reply();
}

function Example(args: FormHoneypotProps) {
  const [lastResult, action] = useFormAction(send);
  const form = useZodForm(schema, { lastResult, defaultValues: { message: "Hello" } });
  return (
    <FormRoot form={form} action={action} className="max-w-sm">
      <TextareaField control={form.control} name="message" label="Message" />
      <FormHoneypot {...args} />
      <FormError />
      <FormSubmit successLabel="Sent" className="justify-self-start">
        Send
      </FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormHoneypotProps> = {
  title: "Forms/FormHoneypot",
  component: FormHoneypot,
  render: Example,
  args: { className: "" },
};

export default meta;
type Story = StoryObj<FormHoneypotProps>;

export const Default: Story = {};

/** What a robot finds. Type in the trap and press Send: the post is refused. */
export const Revealed: Story = {
  args: {
    className:
      "not-sr-only grid gap-2 text-sm text-muted-foreground *:h-9 *:rounded-md *:border *:border-dashed *:border-input *:px-3",
  },
};

/** A person's post goes through. One with the trap filled in does not. */
export const PersonAndRobot: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Send" }));
    const button = await canvas.findByRole("button", { name: "Sent" });

    await fireEvent.change(canvas.getByLabelText("Leave this field blank"), {
      target: { value: "Buy now" },
    });
    await userEvent.click(button);
    await expect(await canvas.findByText("The form could not be sent. Try again.")).toBeVisible();
  },
};
