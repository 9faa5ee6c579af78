import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayAdd,
  FormFieldArrayRow,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayRowProps,
} from "formstead";
import * as z from "zod";
import { EachState } from "../state-grid";
import type { Args } from "../support/args";
import { show } from "../support/show";
import { StagedForm } from "../support/staged-form";

const schema = z.object({ stops: z.array(z.string()).min(1).max(3) });

function Example(args: Args<FormFieldArrayRowProps>) {
  const form = useZodForm(schema, { defaultValues: { stops: ["Lisbon", "Porto"] } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldArray
        control={form.control}
        name="stops"
        label="Route"
        rowLabel="Stop"
        render={(list) => (
          <>
            {list.rows.map((row) => (
              <FormFieldArrayRow key={row.key} row={row} {...args}>
                <TextField control={form.control} name={row.name} label="Town" />
              </FormFieldArrayRow>
            ))}
            <FormFieldArrayAdd />
          </>
        )}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldArrayRowProps> = {
  title: "Forms/List parts/FormFieldArrayRow",
  component: FormFieldArrayRow,
  render: Example,
  args: { variant: "line", movable: true },
};

export default meta;
type Story = StoryObj<FormFieldArrayRowProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<Args<FormFieldArrayRowProps>> & { stops: string[] }> = {
  Line: { stops: ["Lisbon", "Porto"], variant: "line" },
  Box: { stops: ["Lisbon", "Porto"], variant: "box" },
  "Not movable": { stops: ["Lisbon", "Porto"], movable: false },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES} wide>
      {({ stops, ...state }) => (
        <StagedForm shape={schema.shape} values={{ stops }}>
          <FormFieldArray
            name="stops"
            label="Route"
            rowLabel="Stop"
            render={(list) => (
              <>
                {list.rows.map((row) => (
                  <FormFieldArrayRow key={row.key} {...args} {...state} row={row}>
                    <TextField name={row.name} label="Town" />
                  </FormFieldArrayRow>
                ))}
                <FormFieldArrayAdd />
              </>
            )}
          />
        </StagedForm>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
