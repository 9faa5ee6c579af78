import type { Meta, StoryObj } from "@storybook/react-vite";
import { ComboboxField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string();
const cities = ["Bogotá", "Kraków", "Lisbon", "Malmö", "Osaka", "São Paulo", "Zürich"].map(
  (label) => ({ value: label.slice(0, 3).toLowerCase(), label }),
);

const meta = {
  title: "Fields/ComboboxField",
  component: ComboboxField,
  args: {
    name: "city",
    label: "City",
    description: "Type to search.",
    placeholder: "Choose a city",
    options: cities,
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof ComboboxField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ city: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "krakow{Enter}");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"city":"kra"}')).toBeVisible();
  },
};

export const Multiple: Story = {
  decorators: [inForm({ city: z.array(schema) })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "mal{Enter}osa{Enter}");
    await expect(canvas.getAllByRole("listitem")).toHaveLength(2);
  },
};

export const Loaded: Story = {
  args: {
    description: "A search for “x” fails.",
    options: undefined,
    async loadOptions(query) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      if (query === "x") throw new Error("The search failed.");
      return cities.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
    },
  },
  decorators: [inForm({ city: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("combobox"), "lis");
    await expect(
      await canvas.findByRole("option", { name: "Lisbon" }, { timeout: 5000 }),
    ).toBeVisible();
  },
};

export const FiveThousandOptions: Story = {
  args: {
    name: "seat",
    label: "Seat",
    placeholder: "Choose a seat",
    options: Array.from({ length: 5000 }, (_, index) => ({
      value: index + 1,
      label: `Seat ${index + 1}`,
    })),
  },
  decorators: [inForm({ seat: z.number() })],
  // Storybook would draw a control and a listing for each of the options.
  argTypes: { options: { control: false } },
  tags: ["!autodocs"],
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={ComboboxField}
      args={args}
      schema={schema}
      value="lis"
      error="Choose a city"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
