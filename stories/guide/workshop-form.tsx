import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  NumberField,
  RadioGroupField,
  SelectField,
  SwitchField,
  TextField,
  useZodForm,
} from "formstead";
import { useEffect, useRef, type ReactElement } from "react";
import * as z from "zod";
import { WORDS } from "./workshop-words";

const schema = z.object({
  name: z.string(),
  email: z.email(),
  workshop: z.literal([0, 1, 2]),
  donation: z.number().min(0).optional(),
  level: z.literal([0, 1, 2]),
  reminder: z.boolean(),
});

const optionsOf = (labels: string[]) => labels.map((label, value) => ({ label, value }));
const book = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 600));

/** A small form with its labels in each of the toolbar's languages. */
export function WorkshopForm({
  locale,
  isSubmitted,
}: {
  locale: string;
  isSubmitted?: boolean;
}): ReactElement {
  const words = WORDS[new Intl.Locale(locale).language]!;
  const form = useZodForm(schema, {
    defaultValues: {
      email: isSubmitted ? "owl@" : "",
      workshop: 0,
      donation: 12.5,
      level: 1,
      reminder: true,
    },
    shouldFocusError: !isSubmitted,
  });
  const { control } = form;
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (isSubmitted) element.current!.requestSubmit();
  }, [isSubmitted]);

  return (
    <FormRoot
      form={form}
      onSubmit={book}
      marker="optional"
      lang={locale}
      ref={element}
      className="@container gap-5"
    >
      <FormErrorSummary headingLevel={3} />
      <TextField control={control} name="name" label={words.name} autoComplete="name" />
      <TextField
        control={control}
        name="email"
        type="email"
        label={words.email}
        description={words.emailHint}
      />
      <div className="grid gap-5 @xs:grid-cols-2">
        <SelectField
          control={control}
          name="workshop"
          label={words.workshop}
          options={optionsOf(words.workshops)}
        />
        <NumberField
          control={control}
          name="donation"
          label={words.donation}
          formatOptions={{ style: "currency", currency: "EUR" }}
        />
      </div>
      <RadioGroupField
        control={control}
        name="level"
        label={words.level}
        options={optionsOf(words.levels)}
        orientation="horizontal"
      />
      <SwitchField control={control} name="reminder" label={words.reminder} />
      <FormSubmit successLabel={words.booked}>{words.book}</FormSubmit>
    </FormRoot>
  );
}
