import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormFieldArray,
  FormFieldArrayAdd,
  FormFieldArrayRow,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayProps,
} from "formstead";
import { useEffect, useRef } from "react";
import { expect, waitFor } from "storybook/test";
import { z } from "zod";
import { StateGrid } from "../state-grid";

const guest = z.object({ name: z.string().min(1, "Name the guest"), phones: z.array(z.string()) });
const party = z.object({ guests: z.array(guest).min(1).max(4) });
const guests = [
  { name: "Ada", phones: ["555 0100"] },
  { name: "", phones: [] },
];

type Args = Pick<
  FormFieldArrayProps,
  "label" | "description" | "rowLabel" | "movable" | "disabled"
>;

function Guests(args: Args) {
  const form = useZodForm(party, { defaultValues: { guests } });
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={() => {}} className="max-w-md">
      <FormFieldArray {...args} control={control} name="guests">
        {(row) => (
          <>
            <TextField control={control} name={`${row.name}.name`} label="Name" />
            <FormFieldArray
              control={control}
              name={`${row.name}.phones`}
              label="Phones"
              rowLabel="Phone"
            >
              {({ name, label }) => (
                <TextField control={control} name={name} label={label} type="tel" />
              )}
            </FormFieldArray>
          </>
        )}
      </FormFieldArray>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const tags = z.array(z.string()).max(2);
const lists = z.object({ Empty: tags, Full: tags, Invalid: tags, Disabled: tags });

function ListStates() {
  const form = useZodForm(lists, {
    defaultValues: { Full: ["red", "green"], Invalid: ["red"], Disabled: ["red"] },
  });
  const { setError } = form;
  useEffect(() => setError("Invalid", { message: "Add another tag" }), [setError]);
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      <StateGrid>
        {lists.keyof().options.map((name) => (
          <FormFieldArray key={name} name={name} label={name} disabled={name === "Disabled"}>
            {(row) => <TextField name={row.name} label={row.label} />}
          </FormFieldArray>
        ))}
      </StateGrid>
    </FormRoot>
  );
}

function Draggable() {
  const form = useZodForm(party, { defaultValues: { guests } });
  const from = useRef(-1);
  return (
    <FormRoot form={form} onSubmit={() => {}} className="max-w-md">
      <FormFieldArray
        control={form.control}
        name="guests"
        label="Guests"
        rowLabel="Guest"
        description="Drag a guest, or use the arrows."
        render={(list) => (
          <>
            {list.rows.map((row) => (
              <FormFieldArrayRow
                key={row.key}
                row={row}
                draggable
                onDragStart={() => (from.current = row.index)}
                onDragEnd={() => (from.current = -1)}
                onDragOver={(event) => event.preventDefault()}
                onDrop={() => list.move(from.current, row.index)}
              >
                <TextField control={form.control} name={`${row.name}.name`} label="Name" />
              </FormFieldArrayRow>
            ))}
            <FormFieldArrayAdd />
          </>
        )}
      />
    </FormRoot>
  );
}

const meta = {
  title: "Forms/FormFieldArray",
  component: FormFieldArray,
  args: { name: "guests", label: "Guests", rowLabel: "Guest", description: "Up to four." },
  render: ({ label, description, rowLabel, movable, disabled }) => (
    <Guests {...{ label, description, rowLabel, movable, disabled }} />
  ),
} satisfies Meta<typeof FormFieldArray>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};
export const States: Story = { render: () => <ListStates /> };
export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
export const DragAndDrop: Story = { render: () => <Draggable /> };

export const AnErrorFollowsItsRow: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await canvas.findByText("Name the guest");
    await userEvent.click(canvas.getByRole("button", { name: "Move guest 2 up" }));
    await waitFor(() =>
      expect(canvas.getAllByLabelText("Name")[0]).toHaveAccessibleDescription("Name the guest"),
    );
  },
};
