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
import { expect } from "storybook/test";
import { z } from "zod";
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
    <FormsteadProvider {...args}>
      <Offer />
    </FormsteadProvider>
  );
}

/**
 * Sets the language of the forms beneath it. A nested one changes only what it is given. The
 * German and Arabic here are model-written, and no translator has reviewed them.
 */
const meta: Meta<FormsteadProviderProps> = {
  title: "Forms/FormsteadProvider",
  component: FormsteadProvider,
  render: Example,
  args: {
    locale: "de-DE",
    strings: { errorSummaryTitle: "Bitte prüfen Sie Ihre Angaben", optionalMarker: "(freiwillig)" },
    messages: { required: "Pflichtfeld" },
  },
  argTypes: {
    locale: { control: "select", options: ["de-DE", "de-CH", "en-US", "fr-FR", "ar-EG"] },
    strings: { control: "object" },
    messages: { control: "object" },
  },
};

export default meta;
type Story = StoryObj<FormsteadProviderProps>;

export const Default: Story = {};

/** The toolbar's three languages, after a failed submit. Their whole tables are in `stories/languages`. */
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
    for (const name of ["There is a problem", "Bitte prüfen Sie Ihre Angaben", "هناك مشكلة"]) {
      await expect(await canvas.findByRole("heading", { name })).toBeVisible();
    }
  },
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
