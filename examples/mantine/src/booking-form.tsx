import { Code, Stack } from "@mantine/core";
import { FormRoot, useZodForm } from "formstead/core";
import { useState } from "react";
import * as z from "zod";
import { CheckboxField, SelectField, TextField } from "./fields";
import { ErrorSummary, SubmitButton } from "./parts";

const schema = z.object({
  name: z.string("Enter your name"),
  email: z.email("Enter an email address"),
  guests: z.int("Choose the number of guests").min(1).max(6),
  outside: z.boolean(),
});

type Booking = z.output<typeof schema>;

const GUESTS = [1, 2, 3, 4, 5, 6].map((count) => ({ value: count, label: `${count}` }));

export function BookingForm() {
  const form = useZodForm(schema);
  const [booked, setBooked] = useState<Booking>();

  // An app would ask its server here.
  function book(booking: Booking) {
    if (booking.outside && booking.guests > 4) {
      return { fieldErrors: { guests: ["Our tables outside seat four"] } };
    }
    setBooked(booking);
  }

  return (
    <FormRoot form={form} onSubmit={book}>
      <Stack>
        <ErrorSummary />
        <TextField control={form.control} name="name" label="Name" autoComplete="name" />
        <TextField
          control={form.control}
          name="email"
          label="Email"
          description="We send the confirmation here."
          type="email"
        />
        <SelectField control={form.control} name="guests" label="Guests" options={GUESTS} />
        <CheckboxField control={form.control} name="outside" label="Sit outside" />
        <SubmitButton successLabel="Booked">Book</SubmitButton>
        {booked && <Code block>{JSON.stringify(booked)}</Code>}
      </Stack>
    </FormRoot>
  );
}
