import * as z from "zod";
import {
  CheckboxField,
  ComboboxField,
  FormErrorSummary,
  FormFieldArray,
  FormHiddenInput,
  FormRoot,
  FormSubmit,
  NumberField,
  SelectField,
  TagsField,
  TextField,
  useZodForm,
} from "formstead";
import type { PageProps } from "./page";

export const schema = z.object({
  outdoors: z.boolean(),
  guests: z.array(
    z.object({
      id: z.number().optional(),
      name: z.string().optional(),
      age: z.number().optional(),
      city: z.enum(["Oslo", "Rome"]).optional(),
      meal: z.enum(["Fish", "Veal"]).optional(),
      likes: z.array(z.string()),
      stays: z.boolean(),
    }),
  ),
});

const CITIES = (["Oslo", "Rome"] as const).map((value) => ({ value, label: value }));
const MEALS = (["Fish", "Veal"] as const).map((value) => ({ value, label: value }));

/** One blank row, or with the variant "stored" two rows that have ids. */
export function Page({ action, variant, lastResult }: PageProps) {
  const guests = variant === "stored" ? [{ id: 1 }, { id: 2 }] : [{}];
  const form = useZodForm(schema, { lastResult, defaultValues: { guests } });
  const { control } = form;
  return (
    <FormRoot form={form} action={action}>
      <FormErrorSummary />
      <CheckboxField control={control} name="outdoors" label="Outdoors" />
      <FormFieldArray control={control} name="guests" label="Guests" rowLabel="Guest">
        {({ name }) => (
          <>
            <FormHiddenInput control={control} name={`${name}.id`} />
            <TextField control={control} name={`${name}.name`} label="Name" autoComplete="name" />
            <NumberField control={control} name={`${name}.age`} label="Age" />
            <ComboboxField control={control} name={`${name}.city`} label="City" options={CITIES} />
            <SelectField control={control} name={`${name}.meal`} label="Meal" options={MEALS} />
            <TagsField control={control} name={`${name}.likes`} label="Likes" />
            <CheckboxField control={control} name={`${name}.stays`} label="Stays" />
          </>
        )}
      </FormFieldArray>
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
