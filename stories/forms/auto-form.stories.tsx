import type { Meta, StoryObj } from "@storybook/react-vite";
import { AutoForm, RadioGroupField, SwitchField, type AutoFormProps } from "formstead";
import { formValues } from "formstead/prisma";
import { expect } from "storybook/test";
import * as z from "zod";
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

// As the Prisma generator writes an Update schema.
const integration = z.object({
  name: z.string().exactOptional(),
  notes: z.string().nullable().exactOptional().meta({ format: "textarea" }),
  teamId: z.int32().nullable().exactOptional().meta({ format: "id" }),
  apiKey: z
    .string()
    .nullable()
    .exactOptional()
    .meta({ title: "API key", keepIfBlank: true, secret: true }),
  maxTokens: z.int32().nullable().exactOptional(),
  pausedUntil: z.date().nullable().exactOptional().meta({ format: "date-time" }),
  headers: z.string().nullable().exactOptional().meta({ format: "json" }),
  enabled: z.boolean().exactOptional(),
});
const storedRow = {
  name: "Support assistant",
  notes: "Answers in the help centre.\nAsk the team before you change the limit.",
  teamId: 2,
  apiKey: "never sent to the page",
  maxTokens: 4096,
  pausedUntil: new Date("2030-07-01T12:00Z"),
  headers: { "X-Region": "eu" },
  enabled: true,
};
const teams = [
  { value: 1, label: "Design" },
  { value: 2, label: "Support" },
];

function EditRow(args: AutoArgs) {
  return (
    <AutoForm
      schema={integration}
      defaultValues={formValues(integration, storedRow)}
      fields={{ teamId: { options: teams } }}
      timeZone="Europe/Berlin"
      onSubmit={show}
      {...args}
    />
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

/** A database row: a foreign key with options, and a secret that a blank keeps. */
export const StoredRow: Story = { render: EditRow };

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
