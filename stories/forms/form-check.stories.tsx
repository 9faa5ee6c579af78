import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormCheck,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormCheckProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import { EachState } from "../state-grid";
import { show } from "../support/show";
import { forever, StagedForm } from "../support/staged-form";

const schema = z.object({ handle: z.string().min(3) });

async function isTaken(handle: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return handle === "admin" && "That handle is taken";
}

function Example(args: Omit<FormCheckProps, "check">) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-sm">
      <TextField
        control={form.control}
        name="handle"
        label="Handle"
        description="“admin” is taken."
      >
        <FormCheck check={isTaken} {...args} />
      </TextField>
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<FormCheckProps> = {
  title: "Forms/FormCheck",
  component: FormCheck,
  render: Example,
  args: { debounce: 300 },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<FormCheckProps>;

export const Default: Story = {};

const STAGES: Record<string, FormCheckProps["check"]> = {
  Pending: forever,
  Accepted: async () => false,
  Refused: async () => "That handle is taken",
  "Could not check": () => Promise.reject(new Error("Offline")),
};

export const States: Story = {
  render: (args) => (
    <EachState of={STAGES}>
      {(check) => (
        <StagedForm shape={schema.shape} entered={{ handle: "nightowl" }}>
          <TextField name="handle" label="Handle">
            <FormCheck {...args} check={check} />
          </TextField>
        </StagedForm>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    await expect(
      await canvas.findByText("That handle is taken", {}, { timeout: 5000 }),
    ).toBeVisible();
    await expect(await canvas.findByRole("button")).toBeVisible();
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A submit waits for the answer, and stops at a refusal. */
export const SubmitWaits: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("textbox"), "admin{Enter}");
    await canvas.findByText("That handle is taken", {}, { timeout: 5000 });
    await expect(canvas.queryByText("Submitted")).toBeNull();
  },
};
