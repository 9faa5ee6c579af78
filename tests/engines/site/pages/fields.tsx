import * as z from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  ComboboxField,
  DateField,
  DateRangeField,
  FileField,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  MaskedField,
  NumberField,
  OtpField,
  PasswordField,
  RadioGroupField,
  RangeSliderField,
  SelectField,
  SliderField,
  SwitchField,
  TagsField,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import type { PageProps } from "./page";

// Every field. Each has a message of its own, so that a test can tell whose is shown.

export const schema = z.object({
  nickname: z.string("Enter a nickname"),
  story: z.string("Tell a story").max(200),
  password: z.string("Enter a password"),
  price: z.number("Enter a price"),
  day: z.date("Enter a day"),
  stay: z.object({ from: z.iso.date("Enter a first day"), to: z.iso.date().optional() }),
  reference: z.string("Enter a reference").length(5),
  agreed: z.literal(true, "Agree to go on"),
  alerts: z.literal(true, "Turn alerts on"),
  floors: z.array(z.literal([1, 2]), "Tick a floor").min(1, "Tick a floor"),
  pets: z.enum(["cat", "dog"], "Choose a pet"),
  size: z.enum(["s", "l"], "Choose a size"),
  volume: z.number().min(0).max(10).refine(Boolean, "Turn it up"),
  budget: z
    .tuple([z.number().min(0).max(10), z.number().min(0).max(10)])
    .refine(([low]) => low > 0, "Raise the minimum"),
  country: z.enum(["fr", "de"], "Choose a country"),
  languages: z.array(z.enum(["nl", "pl"]), "Choose a language").min(1, "Choose a language"),
  topics: z.array(z.string(), "Add a topic").min(1, "Add a topic"),
  otp: z.string("Enter the code").length(6),
  photo: z.file("Choose a photo"),
});

const options = <Value,>(...pairs: [Value, string][]) =>
  pairs.map(([value, label]) => ({ value, label }));

const FLOORS = options<1 | 2>([1, "First"], [2, "Second"]);
const PETS = options<"cat" | "dog">(["cat", "Cat"], ["dog", "Dog"]);
const SIZES = options<"s" | "l">(["s", "Small"], ["l", "Large"]);
const COUNTRIES = options<"fr" | "de">(["fr", "France"], ["de", "Germany"]);
const LANGUAGES = options<"nl" | "pl">(["nl", "Dutch"], ["pl", "Polish"]);

/** The variant "panel" is short and scrolls. "unguarded" lets an empty form reach the server. */
export function Page({ action, variant, lastResult }: PageProps) {
  const form = useZodForm(schema, { lastResult, defaultValues: { volume: 0, budget: [0, 10] } });
  const { control } = form;
  return (
    <div className={variant === "panel" ? "h-48 overflow-auto" : undefined}>
      <FormRoot form={form} action={action} constraints={variant !== "unguarded"}>
        <FormErrorSummary />
        <TextField control={control} name="nickname" label="Nickname" />
        <TextareaField control={control} name="story" label="Story" showCount />
        <PasswordField control={control} name="password" label="Password" />
        <NumberField control={control} name="price" label="Price" locale="de-DE" />
        <DateField control={control} name="day" label="Day" />
        <DateRangeField control={control} name="stay" label="Stay" />
        <MaskedField control={control} name="reference" label="Reference" mask="00-00" />
        <CheckboxField control={control} name="agreed" label="Agreed" />
        <SwitchField control={control} name="alerts" label="Alerts" />
        <CheckboxGroupField control={control} name="floors" label="Floors" options={FLOORS} />
        <RadioGroupField control={control} name="pets" label="Pets" options={PETS} />
        <SelectField control={control} name="size" label="Size" options={SIZES} />
        <SliderField control={control} name="volume" label="Volume" />
        <RangeSliderField control={control} name="budget" label="Budget" />
        <ComboboxField
          control={control}
          name="country"
          label="Country"
          options={COUNTRIES}
          autoComplete="country-name"
        />
        <ComboboxField control={control} name="languages" label="Languages" options={LANGUAGES} />
        <TagsField control={control} name="topics" label="Topics" />
        <OtpField control={control} name="otp" label="Code" />
        <FileField control={control} name="photo" label="Photo" />
        <FormSubmit>Save</FormSubmit>
      </FormRoot>
    </div>
  );
}
