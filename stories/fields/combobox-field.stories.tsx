import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  ComboboxField,
  FormRoot,
  FormSubmit,
  useZodForm,
  type ComboboxFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ city: z.string() });

function Example(args: Args<ComboboxFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <ComboboxField control={form.control} name="city" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const cities = [
  { value: "bog", label: "Bogotá" },
  { value: "kra", label: "Kraków" },
  { value: "lis", label: "Lisbon" },
  { value: "mal", label: "Malmö" },
  { value: "osa", label: "Osaka" },
];

const tour = z.object({ stops: z.array(z.string()) });

function Tour(args: Args<ComboboxFieldProps>) {
  const form = useZodForm(tour, { defaultValues: { stops: ["lis"] } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <ComboboxField control={form.control} name="stops" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

async function search(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (query === "x") throw new Error("The search failed.");
  return cities.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
}

function Search(args: Args<ComboboxFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <ComboboxField control={form.control} name="city" loadOptions={search} {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const seats = Array.from({ length: 5000 }, (_, index) => ({
  value: index + 1,
  label: `Seat ${index + 1}`,
}));
const ticket = z.object({ seat: z.number() });

function Seat(args: Args<ComboboxFieldProps>) {
  const form = useZodForm(ticket);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <ComboboxField control={form.control} name="seat" {...args} options={seats} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<ComboboxFieldProps> = {
  title: "Fields/ComboboxField",
  component: ComboboxField,
  render: Example,
  parameters: { sample: "lis" },
  args: {
    label: "City",
    description: "Type to search.",
    placeholder: "Choose a city",
    options: cities,
  },
  argTypes: { options: { control: "object" }, multiple: { control: false } },
};

export default meta;
type Story = StoryObj<ComboboxFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.city} value="lis">
      {(state) => <ComboboxField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Where the schema has a list, each choice becomes a chip. */
export const Several: Story = {
  parameters: { sample: ["lis", "osa"] },
  render: Tour,
  args: { label: "Cities" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "osa{Enter}");
    await expect(canvas.getAllByRole("listitem")).toHaveLength(2);
  },
};

/** An option's `description` is its second line, and is searched too. */
export const SecondLine: Story = {
  args: {
    options: [
      { value: "bog", label: "Bogotá", description: "Colombia" },
      { value: "kra", label: "Kraków", description: "Poland" },
      { value: "lis", label: "Lisbon", description: "Portugal" },
    ],
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "po");
    await expect(canvas.getAllByRole("option")).toHaveLength(2);
  },
};

/** With `creatable`, text that is no option can be added. */
export const AddingAnOption: Story = {
  parameters: { sample: ["lis", "osa"] },
  render: Tour,
  args: { label: "Cities", description: "Type to search, or to add your own.", creatable: true },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "Tartu{Enter}");
    await expect(canvas.getAllByRole("listitem")).toHaveLength(2);
  },
};

/** `loadOptions` fetches the options as one types. */
export const Loaded: Story = {
  render: Search,
  args: { description: "A search for “x” fails.", options: undefined },
  argTypes: { options: { control: false } },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "lis");
    await expect(
      await canvas.findByRole("option", { name: "Lisbon" }, { timeout: 5000 }),
    ).toBeVisible();
  },
};

/** A long list is searched as a short one is. */
export const FiveThousandOptions: Story = {
  parameters: { sample: 12 },
  render: Seat,
  args: { label: "Seat", placeholder: "Choose a seat", options: undefined },
  argTypes: { options: { control: false } },
};

/** A search needs no accents. */
export const SearchAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "krakow{Enter}");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"city":"kra"}')).toBeVisible();
  },
};
