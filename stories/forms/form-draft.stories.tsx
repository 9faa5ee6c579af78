import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  FormActions,
  FormDraft,
  FormRoot,
  FormSubmit,
  TextareaField,
  useZodForm,
  type DraftStorage,
  type FormDraftProps,
} from "formstead";
import { useState } from "react";
import { expect } from "storybook/test";
import * as z from "zod";

const schema = z.object({ story: z.string() });

/** Holds one draft, typed over the text `was`, so that the story leaves the browser's storage alone. */
function storageWith(was: string): DraftStorage {
  const changes = [{ path: ["story"], value: "It was a dark and stormy night.", was }];
  const draft = { id: "earlier", savedAt: Date.now(), expiresAt: Date.now() + 3_600_000, changes };
  let text: string | null = JSON.stringify({ version: 1, drafts: [draft] });
  return {
    getItem: () => text,
    setItem: (_key, next) => (text = next),
    removeItem: () => (text = null),
  };
}

function StoryForm({ onReload, ...args }: FormDraftProps & { onReload: () => void }) {
  const form = useZodForm(schema, { defaultValues: { story: "Once upon a time" } });
  return (
    <FormRoot form={form} onSubmit={() => {}} className="max-w-lg">
      <FormDraft {...args} />
      <TextareaField control={form.control} name="story" label="Your story" />
      <FormActions>
        <FormSubmit successLabel="Published">Publish</FormSubmit>
        <Button type="button" variant="outline" onClick={onReload}>
          Pretend to reload
        </Button>
      </FormActions>
    </FormRoot>
  );
}

function Example({ was = "Once upon a time", ...args }: FormDraftProps & { was?: string }) {
  const [storage] = useState(() => storageWith(was));
  const [loads, setLoads] = useState(0);
  return <StoryForm key={loads} {...args} storage={storage} onReload={() => setLoads(loads + 1)} />;
}

const meta: Meta<FormDraftProps> = {
  title: "Forms/FormDraft",
  component: FormDraft,
  render: (args) => <Example {...args} />,
  args: { storageKey: "story" },
};

export default meta;
type Story = StoryObj<FormDraftProps>;

// An app needs neither the pretend storage nor the pretend reload.
const code = `import { FormDraft, FormRoot, FormSubmit, TextareaField, useZodForm } from "formstead";
import * as z from "zod";

const schema = z.object({ story: z.string() });

export default function Example() {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={(values) => console.log(values)} className="max-w-lg">
      <FormDraft {...args} />
      <TextareaField control={form.control} name="story" label="Your story" />
      <FormSubmit className="justify-self-start">Publish</FormSubmit>
    </FormRoot>
  );
}`;

export const Default: Story = { parameters: { docs: { source: { code } } } };

/** The record has changed since the draft was typed, so the form asks first. */
export const NewerRecord: Story = { render: (args) => <Example {...args} was="An older text" /> };

/** Discarding goes back to the saved text. */
export const Discard: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole("button", { name: "Discard draft" }));
    await expect(canvas.getByLabelText("Your story")).toHaveValue("Once upon a time");
  },
};
