import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayHandle,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayHandleProps,
} from "formstead";
import * as z from "zod";
import { show } from "../support/show";

const schema = z.object({ stops: z.array(z.string()).min(1) });

function Example() {
  const form = useZodForm(schema, { defaultValues: { stops: ["Lisbon", "Coimbra", "Porto"] } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldArray
        control={form.control}
        name="stops"
        label="Route"
        rowLabel="Stop"
        labelPosition="hidden"
        dragHandle={FormFieldArrayHandle}
      >
        {(row) => <TextField control={form.control} name={row.name} label={row.label} />}
      </FormFieldArray>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldArrayHandleProps> = {
  title: "Forms/List parts/FormFieldArrayHandle",
  component: FormFieldArrayHandle,
  render: Example,
};

export default meta;

export const Default: StoryObj<FormFieldArrayHandleProps> = {};
