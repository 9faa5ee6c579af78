import type { Meta, StoryObj } from "@storybook/react-vite";
import { DateField, FormFieldset, FormRoot, FormSubmit, useZodForm } from "formstead";
import { useEffect, type ReactNode } from "react";
import { expect, waitFor } from "storybook/test";
import { z } from "zod";
import { StateGrid } from "../state-grid";

const stay = z
  .object({ from: z.iso.date(), to: z.iso.date() })
  .refine(({ from, to }) => from < to, "Leave after you arrive");
const schema = z.object({ stay, invalid: stay.optional(), disabled: stay.optional() });

function Booking({ children, hasError }: { children: ReactNode; hasError?: boolean }) {
  const form = useZodForm(schema, {
    defaultValues: { stay: { from: "2026-03-10", to: "2026-03-08" } },
  });
  const { setError } = form;
  useEffect(() => {
    if (hasError) setError("invalid", { message: "Those nights are taken" });
  }, [hasError, setError]);
  return (
    <FormRoot form={form} onSubmit={() => {}} className={hasError ? undefined : "max-w-sm"}>
      {children}
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const dates = (name: string) => (
  <>
    <DateField name={`${name}.from`} label="Arrival" />
    <DateField name={`${name}.to`} label="Departure" />
  </>
);

const meta = {
  title: "Forms/FormFieldset",
  component: FormFieldset,
  args: { label: "Your stay", description: "One night or more." },
  render: (args) => (
    <Booking>
      <FormFieldset {...args} name="stay">
        {dates("stay")}
      </FormFieldset>
    </Booking>
  ),
} satisfies Meta<typeof FormFieldset>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const States: Story = {
  render: () => (
    <Booking hasError>
      <StateGrid>
        {Object.entries({ stay: "Filled", invalid: "Invalid", disabled: "Disabled" }).map(
          ([name, label]) => (
            <FormFieldset key={name} name={name} label={label} disabled={name === "disabled"}>
              {dates(name)}
            </FormFieldset>
          ),
        )}
      </StateGrid>
    </Booking>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };

export const ItsOwnError: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    const group = canvas.getByRole("group", { name: "Your stay" });
    await waitFor(() => expect(group).toHaveFocus());
    await expect(group).toHaveAccessibleDescription(/Leave after you arrive/);
  },
};
