import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  FormActions,
  FormLeaveGuard,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormLeaveGuardProps,
} from "formstead";
import type { MouseEvent } from "react";
import * as z from "zod";

const schema = z.object({ title: z.string() });

function Example(args: FormLeaveGuardProps) {
  const form = useZodForm(schema, { defaultValues: { title: "Spring fair" } });
  // Stands in for a router, which would show another page.
  function leave(event: MouseEvent) {
    event.preventDefault();
    form.reset();
  }
  return (
    <FormRoot form={form} onSubmit={() => {}} className="max-w-sm">
      <FormLeaveGuard {...args} />
      <TextField
        control={form.control}
        name="title"
        label="Title"
        description="Change this, then follow the link."
      />
      <FormActions>
        <FormSubmit successLabel="Saved">Save</FormSubmit>
        <Button asChild variant="link">
          <a href="/events" onClick={leave}>
            All events
          </a>
        </Button>
      </FormActions>
    </FormRoot>
  );
}

const meta: Meta<FormLeaveGuardProps> = {
  title: "Forms/FormLeaveGuard",
  component: FormLeaveGuard,
  render: Example,
  args: { links: true, disabled: false },
};

export default meta;

export const Default: StoryObj<FormLeaveGuardProps> = {};
