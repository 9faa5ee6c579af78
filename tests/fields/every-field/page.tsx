import * as z from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  ComboboxField,
  DateField,
  FileField,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  NumberField,
  OtpField,
  PasswordField,
  RadioGroupField,
  SelectField,
  SliderField,
  SwitchField,
  TagsField,
  TextareaField,
  TextField,
  useZodForm,
  type SubmissionResult,
} from "formstead";

export const schema = z.object({
  text: z.string(),
  story: z.string(),
  password: z.string(),
  price: z.number(),
  day: z.date(),
  agreed: z.boolean(),
  alerts: z.boolean().optional(),
  floors: z.array(z.literal([1, 2])),
  pets: z.boolean(),
  size: z.literal([1, 2]),
  volume: z.number().min(0).max(10),
  city: z.literal([1, 2]),
  tags: z.array(z.string()),
  otp: z.string().length(6),
  photo: z.file(),
});

const numbered = [
  { value: 1, label: "One" },
  { value: 2, label: "Two" },
];
const yesNo = [
  { value: true, label: "Yes" },
  { value: false, label: "No" },
];

export function Page({ lastResult }: { lastResult?: SubmissionResult }) {
  const form = useZodForm(schema, {
    lastResult,
    defaultValues: { story: "Once", alerts: true, volume: 4 },
  });
  const { control } = form;
  return (
    <FormRoot form={form} action="/">
      <FormErrorSummary />
      <TextField control={control} name="text" label="Text" />
      <TextareaField control={control} name="story" label="Story" />
      <PasswordField control={control} name="password" label="Secret" />
      <NumberField control={control} name="price" label="Price" locale="de-DE" />
      <DateField control={control} name="day" label="Day" />
      <CheckboxField control={control} name="agreed" label="Agreed" />
      <SwitchField control={control} name="alerts" label="Alerts" />
      <CheckboxGroupField control={control} name="floors" label="Floors" options={numbered} />
      <RadioGroupField control={control} name="pets" label="Pets" options={yesNo} />
      <SelectField control={control} name="size" label="Size" options={numbered} />
      <SliderField control={control} name="volume" label="Volume" />
      <ComboboxField control={control} name="city" label="City" options={numbered} />
      <TagsField control={control} name="tags" label="Tags" />
      <OtpField control={control} name="otp" label="Code" />
      <FileField control={control} name="photo" label="Photo" />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
