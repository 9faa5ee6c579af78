import type { Meta, StoryObj } from "@storybook/react-vite";
import { AutoForm, RadioGroupField, SwitchField, type AutoFormProps } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";

const listing = z.object({
  title: z.string().min(1, "Give it a title"),
  story: z.string().max(2000).optional().describe("What a buyer should know."),
  price: z.number().positive().meta({ title: "Price in euros" }),
  condition: z.enum(["NEW", "LIKE_NEW", "WORN"]),
  availableFrom: z.date().optional(),
  negotiable: z.boolean(),
  delivery: z.discriminatedUnion("method", [
    z.object({ method: z.literal("collection"), town: z.string() }),
    z.object({ method: z.literal("post"), weightInGrams: z.int().positive() }),
  ]),
});

type AutoArgs = Pick<AutoFormProps, "submitLabel" | "summary" | "marker" | "className">;

function Example(args: AutoArgs) {
  return <AutoForm schema={listing} onSubmit={show} {...args} />;
}

function Tailored(args: AutoArgs) {
  return (
    <AutoForm
      schema={listing}
      onSubmit={show}
      {...args}
      order={["condition", "title"]}
      omit={["story", "availableFrom"]}
      components={{ boolean: SwitchField, select: RadioGroupField }}
      fields={{
        price: { label: "Price", props: { formatOptions: { style: "currency", currency: "EUR" } } },
        "delivery.method": { optionLabels: { collection: "The buyer collects it" } },
      }}
    />
  );
}

const section = z.object({
  heading: z.string(),
  get sections() {
    return z.array(section);
  },
});

function Outline(args: AutoArgs) {
  return (
    <AutoForm schema={section} defaultValues={{ heading: "Manual" }} onSubmit={show} {...args} />
  );
}

const meta: Meta<AutoArgs> = {
  title: "Forms/AutoForm",
  component: AutoForm as Meta<AutoArgs>["component"],
  render: Example,
  args: { submitLabel: "Save", summary: true, marker: "optional", className: "max-w-md" },
};

export default meta;
type Story = StoryObj<AutoArgs>;

export const Default: Story = {};

const short = listing.pick({ title: true, price: true });
const defaultValues = { title: "Oak stool", price: 40 };
const STAGES: Record<string, Partial<AutoFormProps<typeof short>>> = {
  Empty: {},
  Filled: { defaultValues },
  Focused: { defaultValues },
  Invalid: {
    lastResult: {
      status: "error",
      values: {},
      formErrors: [],
      fieldErrors: { title: ["Give it a title"] },
    },
  },
  Disabled: { defaultValues, disabled: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(stage) => <AutoForm schema={short} onSubmit={show} {...args} {...stage} />}
    </EachState>
  ),
  play: async ({ canvas }) => {
    await expect(await canvas.findByRole("link", { name: "Give it a title" })).toBeVisible();
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The same schema, with another order, other components and other labels. */
export const Customised: Story = { render: Tailored };

/** A schema may contain itself. */
export const Recursive: Story = {
  render: Outline,
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Add section" }));
    await userEvent.keyboard("Install{Enter}");
    await expect(
      await canvas.findByText(
        '{"heading":"Manual","sections":[{"heading":"Install","sections":[]}]}',
      ),
    ).toBeVisible();
  },
};
