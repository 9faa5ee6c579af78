import * as z from "zod";
import {
  CheckboxGroupField,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  PasswordField,
  RadioGroupField,
  TagsField,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import type { PageProps } from "./page";

// Hints and messages that share no words, so that a test can count each in what is spoken.

export const schema = z.object({
  name: z.string("Enter your name"),
  password: z.string().optional(),
  story: z.string().max(40).optional(),
  topics: z.array(z.string()),
  pet: z.enum(["Cat", "Dog"], "Choose an animal"),
  floors: z.array(z.enum(["First", "Second"])).min(1, "Tick a level"),
});

const optionsOf = <Value extends string>(...values: Value[]) =>
  values.map((value) => ({ value, label: value }));

export function Page({ action, lastResult }: PageProps) {
  const form = useZodForm(schema, {
    lastResult,
    defaultValues: { topics: ["apples", "pears", "plums"] },
  });
  const { control } = form;
  return (
    <FormRoot form={form} action={action}>
      <FormErrorSummary />
      <TextField control={control} name="name" label="Name" description="As on your passport" />
      <PasswordField control={control} name="password" label="Secret" />
      <TextareaField control={control} name="story" label="Story" showCount />
      <TagsField control={control} name="topics" label="Topics" />
      <RadioGroupField
        control={control}
        name="pet"
        label="Pet"
        description="It will live with you"
        options={optionsOf("Cat", "Dog")}
      />
      <CheckboxGroupField
        control={control}
        name="floors"
        label="Floors"
        description="There is no lift"
        options={optionsOf("First", "Second")}
      />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
