import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  defaultMessages,
  defaultStrings,
  FormErrorSummary,
  FormRoot,
  FormsteadProvider,
  FormSubmit,
  NumberField,
  TextField,
  useZodForm,
  type FormsteadProviderProps,
} from "formstead";
import * as de from "formstead/locales/de";
import { expect } from "storybook/test";
import * as z from "zod";
import { WorkshopForm } from "../guide/workshop-form";
import { languages, type Language } from "../languages/index";
import { EachState } from "../state-grid";
import { show } from "../support/show";

const schema = z.object({ price: z.number(), note: z.string().optional() });

function Offer() {
  const form = useZodForm(schema, { defaultValues: { price: 1234.5 } });
  return (
    <FormRoot form={form} onSubmit={show} lang="de" marker="optional" className="max-w-sm">
      <FormErrorSummary headingLevel={3} />
      <NumberField
        control={form.control}
        name="price"
        label="Preis"
        formatOptions={{ style: "currency", currency: "EUR" }}
      />
      <TextField control={form.control} name="note" label="Notiz" />
      <FormSubmit className="justify-self-start">Speichern</FormSubmit>
    </FormRoot>
  );
}

function Example(args: FormsteadProviderProps) {
  return (
    <FormsteadProvider {...de} {...args}>
      <Offer />
    </FormsteadProvider>
  );
}

/**
 * Sets the language of the forms beneath it. A nested one changes only what it is given. The
 * twelve languages in `formstead/locales` are model-written, and no translator has reviewed them.
 */
const meta: Meta<FormsteadProviderProps> = {
  title: "Forms/FormsteadProvider",
  component: FormsteadProvider,
  render: Example,
  argTypes: {
    locale: { control: "select", options: ["de-DE", "de-AT", "de-CH"] },
    strings: { control: "object" },
    messages: { control: "object" },
  },
};

export default meta;
type Story = StoryObj<FormsteadProviderProps>;

export const Default: Story = {};

/** Every language, after a failed submit. */
export const States: Story = {
  parameters: { controls: { disable: true } },
  render: () => (
    <EachState
      wide
      of={Object.fromEntries(
        Object.values(languages).map((one): [string, Language] => [one.title, one]),
      )}
    >
      {({ locale, dir, strings = defaultStrings, messages = defaultMessages }) => (
        <FormsteadProvider {...{ locale, strings, messages }}>
          <div lang={locale} dir={dir}>
            <WorkshopForm locale={locale} isSubmitted />
          </div>
        </FormsteadProvider>
      )}
    </EachState>
  ),
  play: async ({ canvas }) => {
    for (const { strings = defaultStrings } of Object.values<Language>(languages)) {
      await expect(await canvas.findByText(strings.errorSummaryTitle)).toBeVisible();
    }
  },
};

export const Dark: Story = { tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
