import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  CheckboxGroupField,
  FormRoot,
  FormSubmit,
  useZodForm,
  type CheckboxGroupFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ channels: z.array(z.enum(["email", "sms", "post"])).min(1) });

function Example(args: Args<CheckboxGroupFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <CheckboxGroupField control={form.control} name="channels" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<CheckboxGroupFieldProps> = {
  title: "Fields/CheckboxGroupField",
  component: CheckboxGroupField,
  render: Example,
  parameters: { sample: ["email"] },
  args: {
    label: "Contact me by",
    description: "Choose all that suit.",
    options: [
      { value: "email", label: "Email" },
      { value: "sms", label: "Text message" },
      { value: "post", label: "Post" },
    ],
  },
  argTypes: { options: { control: "object" } },
};

export default meta;
type Story = StoryObj<CheckboxGroupFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.channels} value={["email"]}>
      {(state) => <CheckboxGroupField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The options wrap when the row is full. */
export const InARow: Story = { args: { orientation: "horizontal" } };

/** One tick is still a list. */
export const TickAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Text message"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"channels":["sms"]}')).toBeVisible();
  },
};

/** A click anywhere on a card ticks it. */
export const Cards: Story = { args: { variant: "card" } };

/** For a few short options. */
export const Segmented: Story = { args: { variant: "segmented" } };
