import type { Meta, StoryObj } from "@storybook/react-vite";
import { AutoForm, RadioGroupField, SwitchField } from "formstead";
import { expect, fn, waitFor } from "storybook/test";
import { z } from "zod";

const listing = z.object({
  title: z.string().min(1, "Give it a title"),
  story: z.string().max(2000).optional().describe("What a buyer should know."),
  price: z.number().positive().meta({ title: "Price in euros" }),
  condition: z.enum(["NEW", "LIKE_NEW", "WORN"]),
  availableFrom: z.date().optional(),
  negotiable: z.boolean(),
  photos: z.array(z.file().mime(["image/png", "image/jpeg"])).max(5),
  tags: z.array(z.string()).max(5),
  delivery: z.discriminatedUnion("method", [
    z.object({ method: z.literal("collection"), town: z.string() }),
    z.object({ method: z.literal("post"), weightInGrams: z.int().positive() }),
  ]),
});

const section = z.object({
  heading: z.string(),
  get sections() {
    return z.array(section);
  },
});

const meta = {
  title: "Forms/AutoForm",
  component: AutoForm,
  args: { schema: listing, submitLabel: "Publish", className: "max-w-md", onSubmit: fn() },
  argTypes: { schema: { control: false } },
} satisfies Meta<typeof AutoForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const States: Story = {
  args: { defaultValues: { price: 40, tags: ["oak", ""], delivery: { method: "post" } } },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Publish" }));
    await expect(await canvas.findByRole("link", { name: "Give it a title" })).toBeVisible();
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };

export const Customised: Story = {
  render: () => (
    <AutoForm
      schema={listing}
      onSubmit={() => {}}
      className="max-w-md"
      order={["condition", "title"]}
      omit={["photos", "tags", "availableFrom"]}
      components={{ boolean: SwitchField, select: RadioGroupField }}
      fields={{
        price: { label: "Price", props: { formatOptions: { style: "currency", currency: "EUR" } } },
        "delivery.method": { optionLabels: { collection: "The buyer collects it" } },
      }}
    />
  ),
};

export const Recursive: Story = {
  // Storybook cannot hold a schema that contains itself as an arg.
  render: ({ onSubmit, className }) => (
    <AutoForm schema={section} defaultValues={{ heading: "Manual" }} {...{ onSubmit, className }} />
  ),
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Add section" }));
    await userEvent.keyboard("Install{Enter}");
    const saved = { heading: "Manual", sections: [{ heading: "Install", sections: [] }] };
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(saved, expect.anything(), expect.anything()),
    );
  },
};
