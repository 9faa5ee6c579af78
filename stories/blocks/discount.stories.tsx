import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { DiscountForm } from "../../registry/blocks/discount/discount-form";
import { show } from "../support/show";

const meta = {
  title: "Blocks/Discount",
  component: DiscountForm,
  args: { onSubmit: fn(show) },
  parameters: {
    sample: { code: "SPRING-20", percentage: 20, startsOn: "2027-03-01", endsOn: "2027-03-20" },
  },
} satisfies Meta<typeof DiscountForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** A percentage cannot pass 100, and the end must follow the start. */
export const Invalid: Story = {
  args: {
    defaultValues: {
      code: "SPRING-20",
      startsOn: new Date("2027-03-20"),
      endsOn: new Date("2027-03-01"),
    },
  },
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Percentage off"), "120{Enter}");
    await waitFor(() =>
      expect(canvas.getByLabelText("Percentage off")).toHaveAccessibleDescription(/100 or less/),
    );
    await waitFor(() =>
      expect(canvas.getByLabelText("End date (optional)")).toHaveAccessibleDescription(
        /after the start date/,
      ),
    );
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};
