import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { FilterForm } from "../../registry/blocks/filter/filter-form";
import { readFilter } from "../../registry/blocks/filter/read-filter";
import { show } from "../support/show";

const meta = {
  title: "Blocks/Filter",
  component: FilterForm,
  args: { onSubmit: fn(show) },
  parameters: { sample: { column: "orders.total", min: 50, max: 250 } },
} satisfies Meta<typeof FilterForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** A number column brings a minimum and a maximum, and one of them is enough. */
export const NumberRange: Story = {
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.selectOptions(canvas.getByLabelText("Column"), "Total");
    await userEvent.click(canvas.getByRole("button", { name: "Apply filter" }));
    await waitFor(() =>
      expect(canvas.getByLabelText("Minimum")).toHaveAccessibleDescription(/a maximum or both/),
    );
    await userEvent.type(canvas.getByLabelText("Maximum"), "250{Enter}");
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(
        expect.objectContaining({ type: "number", max: 250 }),
        expect.anything(),
        expect.anything(),
      ),
    );
  },
};

/** The page for a URL whose times were edited into the wrong order. */
export const FromAnInvalidUrl: Story = {
  name: "From an invalid URL",
  loaders: [
    () =>
      readFilter(
        new URLSearchParams(
          "table=orders&column=orders.placedAt&from=2027-03-10T09:30&to=2027-03-01T18:00",
        ),
      ),
  ],
  render: (args, { loaded }) => <FilterForm {...args} lastResult={loaded.lastResult} />,
  play: async ({ canvas }) => {
    const earliest = canvas.getByLabelText("Earliest (UTC)");
    await expect(earliest).toHaveValue("2027-03-10T09:30");
    await expect(earliest).toHaveAccessibleDescription(/not after the latest/);
  },
};
