import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayMove,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayMoveProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import type { Args } from "../support/args";
import { show } from "../support/show";
import { StagedForm } from "../support/staged-form";

const schema = z.object({ stops: z.array(z.string()).min(1).max(3) });

function Example(args: Args<FormFieldArrayMoveProps>) {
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
                <FormFieldArrayMove row={row} {...args} />
              </div>
            ))}
          </>
        )}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormFieldArrayMoveProps> = {
  title: "Forms/List parts/FormFieldArrayMove",
  component: FormFieldArrayMove,
  render: Example,
  args: { direction: "up", disabled: false },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormFieldArrayMoveProps>;

export const Default: Story = {};

const STAGES: Record<string, Partial<Args<FormFieldArrayMoveProps>> & { stops: string[] }> = {
  Up: { stops: ["Lisbon", "Porto"], direction: "up" },
  Down: { stops: ["Lisbon", "Porto"], direction: "down" },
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
                    <FormFieldArrayMove {...args} {...state} row={row} />
                  </div>
                ))}
              </>
            )}
          />
        </StagedForm>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The values move with their rows. */
export const MoveARow: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Move stop 2 up" }));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"stops":["Porto","Lisbon"]}')).toBeVisible();
  },
};
