import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayAdd,
  FormFieldArrayRemove,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayRemoveProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import type { Args } from "../support/args";
import { show } from "../support/show";
import { StagedForm } from "../support/staged-form";

const schema = z.object({ stops: z.array(z.string()).min(1).max(3) });

function Example(args: Args<FormFieldArrayRemoveProps>) {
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
              <div key={row.key} className="grid grid-cols-[1fr_auto] items-end gap-2">
                <TextField control={form.control} name={row.name} label={row.label} />
                <FormFieldArrayRemove row={row} {...args} />
              </div>
            ))}
            <FormFieldArrayAdd />
          </>
        )}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldArrayRemoveProps> = {
  title: "Forms/List parts/FormFieldArrayRemove",
  component: FormFieldArrayRemove,
  render: Example,
  args: { disabled: false },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormFieldArrayRemoveProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<Args<FormFieldArrayRemoveProps>> & { stops: string[] }> = {
  Enabled: { stops: ["Lisbon", "Porto"] },
  "Too few rows": { stops: ["Lisbon"] },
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
                  <div key={row.key} className="grid grid-cols-[1fr_auto] items-end gap-2">
                    <TextField name={row.name} label={row.label} />
                    <FormFieldArrayRemove {...args} {...state} row={row} />
                  </div>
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

/** The rows below move up. */
export const RemoveARow: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Remove stop 1" }));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"stops":["Porto"]}')).toBeVisible();
  },
};
