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
import { useRef } from "react";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";
import { StagedForm, type StagedFormProps } from "../support/staged-form";

const guest = z.object({ name: z.string().min(1, "Name the guest") });
const schema = z.object({ guests: z.array(guest).min(1, "Invite somebody").max(3) });
const guests = [{ name: "Ada" }, { name: "" }];

type ListArgs = Pick<
  FormFieldArrayProps,
  "label" | "description" | "rowLabel" | "movable" | "disabled"
>;

function Example(args: ListArgs) {
  const form = useZodForm(schema, { defaultValues: { guests } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldArray control={form.control} name="guests" {...args}>
        {(row) => <TextField control={form.control} name={`${row.name}.name`} label="Name" />}
      </FormFieldArray>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const contacts = z.object({ guests: z.array(guest.extend({ phones: z.array(z.string()) })) });

function Contacts(args: ListArgs) {
  const form = useZodForm(contacts, {
    defaultValues: { guests: [{ name: "Ada", phones: ["555 0100"] }] },
  });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldArray control={form.control} name="guests" {...args}>
        {(row) => (
          <>
            <TextField control={form.control} name={`${row.name}.name`} label="Name" />
            <FormFieldArray
              control={form.control}
              name={`${row.name}.phones`}
              label="Phones"
              rowLabel="Phone"
            >
              {({ name, label }) => (
                <TextField control={form.control} name={name} label={label} type="tel" />
              )}
            </FormFieldArray>
          </>
        )}
      </FormFieldArray>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

function Draggable(args: ListArgs) {
  const form = useZodForm(schema, { defaultValues: { guests } });
  const from = useRef(-1);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormFieldArray
        control={form.control}
        name="guests"
        {...args}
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
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<ListArgs> = {
  title: "Forms/FormFieldArray",
  component: FormFieldArray as Meta<ListArgs>["component"],
  render: Example,
  args: {
    label: "Guests",
    rowLabel: "Guest",
    description: "Up to three.",
    movable: true,
    disabled: false,
  },
};

export default meta;
type Story = StoryObj<ListArgs>;

export const Default: Story = {};

const shape = { guests: z.array(z.string()).min(1, "Invite somebody").max(3) };
const values = { guests: ["Ada", "Lin"] };

const STAGES: Record<string, Partial<StagedFormProps>> = {
  Empty: { values: { guests: [] } },
  Filled: { values },
  Focused: { values },
  Full: { values: { guests: ["Ada", "Lin", "Sam"] } },
  Invalid: { values: { guests: [] }, then: "submit" },
  Disabled: { values },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES} wide>
      {(stage) => {
        const disabled = args.disabled || stage === STAGES.Disabled;
        return (
          <StagedForm shape={shape} {...stage}>
            <FormFieldArray {...args} name="guests" disabled={disabled}>
              {(row) => <TextField name={row.name} label={row.label} disabled={disabled} />}
            </FormFieldArray>
          </StagedForm>
        );
      }}
    </EachState>
  ),
  play: async ({ canvas }) => {
    await expect(await canvas.findByText("Invite somebody")).toBeVisible();
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A row may hold a list of its own. A plain value takes one line, and an object a box. */
export const Nested: Story = {
  render: Contacts,
  args: { description: "With their phone numbers." },
};

/** `render` draws the rows itself, here to let them be dragged. */
export const DragAndDrop: Story = {
  render: Draggable,
  args: { description: "Drag a guest, or use the arrows." },
};

/** The error moves with the guest that it is about. */
export const AnErrorFollowsItsRow: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await canvas.findByText("Name the guest");
    await userEvent.click(canvas.getByRole("button", { name: "Move guest 2 up" }));
    await waitFor(() =>
      expect(canvas.getAllByLabelText("Name")[0]).toHaveAccessibleDescription("Name the guest"),
    );
  },
};
