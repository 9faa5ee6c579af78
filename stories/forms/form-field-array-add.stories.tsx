import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayAdd,
  FormFieldArrayRow,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayAddProps,
} from "formstead";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import type { Args } from "../support/args";
import { show } from "../support/show";
import { StagedForm } from "../support/staged-form";

const schema = z.object({ stops: z.array(z.string()).min(1).max(3) });

function Example(args: Args<FormFieldArrayAddProps>) {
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
              <FormFieldArrayRow key={row.key} row={row}>
                <TextField control={form.control} name={row.name} label={row.label} />
              </FormFieldArrayRow>
            ))}
            <FormFieldArrayAdd {...args} />
          </>
        )}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldArrayAddProps> = {
  title: "Forms/List parts/FormFieldArrayAdd",
  component: FormFieldArrayAdd,
  render: Example,
  args: { disabled: false },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormFieldArrayAddProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<Args<FormFieldArrayAddProps>> & { stops: string[] }> = {
  Enabled: { stops: ["Lisbon", "Porto"] },
  "List is full": { stops: ["Lisbon", "Porto", "Faro"] },
  Disabled: { stops: ["Lisbon", "Porto"], disabled: true },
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
                  <FormFieldArrayRow key={row.key} row={row}>
                    <TextField name={row.name} label={row.label} />
                  </FormFieldArrayRow>
                ))}
                <FormFieldArrayAdd {...args} {...state} />
              </>
            )}
          />
        </StagedForm>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Focus goes to the new row. */
export const AddARow: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Add stop" }));
    await waitFor(() => expect(canvas.getByRole("textbox", { name: "Stop 3" })).toHaveFocus());
  },
};
