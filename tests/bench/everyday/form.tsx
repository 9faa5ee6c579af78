import {
  CheckboxField,
  DateField,
  FormErrorSummary,
  FormFieldset,
  FormRoot,
  FormSubmit,
  NumberField,
  RadioGroupField,
  SelectField,
  SwitchField,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import * as z from "zod";

const TRAVELLERS = ["first", "second", "third"] as const;
const MEALS = ["Standard", "Vegetarian", "Vegan", "Halal", "Kosher"];
const SEATS = ["Window", "Middle", "Aisle"];

const traveller = z.object({
  name: z.string().min(1),
  email: z.email(),
  phone: z.string().min(6),
  born: z.date(),
  bags: z.int().min(0).max(5),
  meal: z.enum(MEALS),
  seat: z.enum(SEATS),
  notes: z.string().max(500).optional(),
  insurance: z.boolean(),
  updates: z.boolean(),
});
const schema = z.object({ first: traveller, second: traveller, third: traveller });

const optionsOf = (labels: string[]) => labels.map((label) => ({ value: label, label }));

/** Thirty ready-made fields of eight kinds. */
export function Booking() {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      <FormErrorSummary />
      {TRAVELLERS.map((who) => (
        <FormFieldset key={who} name={who} label={`The ${who} traveller`}>
          <TextField name={`${who}.name`} label="Name" description="As in the passport" />
          <TextField name={`${who}.email`} label="Email" type="email" />
          <TextField name={`${who}.phone`} label="Phone" type="tel" />
          <DateField name={`${who}.born`} label="Date of birth" />
          <NumberField name={`${who}.bags`} label="Bags" />
          <SelectField name={`${who}.meal`} label="Meal" options={optionsOf(MEALS)} />
          <RadioGroupField name={`${who}.seat`} label="Seat" options={optionsOf(SEATS)} />
          <TextareaField name={`${who}.notes`} label="Notes" />
          <CheckboxField name={`${who}.insurance`} label="Add insurance" />
          <SwitchField name={`${who}.updates`} label="Send updates" />
        </FormFieldset>
      ))}
      <FormSubmit>Book</FormSubmit>
    </FormRoot>
  );
}
