import { screen } from "@testing-library/react";
import {
  CheckboxGroupField,
  FileField,
  FormFieldArray,
  FormReview,
  FormStep,
  FormWhen,
  NumberField,
  PasswordField,
  SelectField,
  TextField,
} from "formstead";
import { Controller } from "react-hook-form";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { expectNoAxeViolations } from "../support/axe";
import { expectFocus, expectStep, field, fill, mount, next } from "./harness";

const answers = () =>
  screen
    .queryAllByRole("term")
    .map(
      (term) =>
        `${term.textContent}: ${[...term.nextElementSibling.children].map((it) => it.textContent).join("|")}`,
    );
const options = [
  { value: "s", label: "Small" },
  { value: "l", label: "Large" },
];

test("lists the answers as they were seen, masks secrets, and links to each", async () => {
  const text = z.string().optional();
  const schema = z.object({
    size: z.enum(["s", "l"]),
    also: z.array(z.enum(["s", "l"])),
    price: z.number(),
    photo: z.file(),
    word: text,
    apiKey: text,
    note: text,
    hidden: text,
    guests: z.array(z.object({ name: z.string() })),
    pets: z.array(z.string()),
    city: text,
    seat: text,
    starRating: z.number(),
  });
  const defaultValues = {
    size: "l",
    also: ["s", "l"],
    price: 1234.5,
    word: "hunter2",
    apiKey: "sk-1",
    hidden: "x",
    guests: [{ name: "Ann" }, { name: "<b>Bo</b>" }],
    city: "Oslo",
    seat: "w",
    starRating: 4,
  };
  mount({
    schema,
    options: { defaultValues },
    children: ({ register }) => (
      <>
        <FormStep name="one" label="One">
          <SelectField name="size" label="Size" options={options} />
          <CheckboxGroupField name="also" label="Also" options={options} />
          <NumberField
            name="price"
            label="Price"
            formatOptions={{ style: "currency", currency: "USD" }}
          />
          <FileField name="photo" label="Photo" />
          <PasswordField name="word" label="Word" />
          <TextField name="apiKey" label="Key" />
          <TextField name="note" label="Note" />
          <FormWhen name="size" is="s">
            <TextField name="hidden" label="Hidden" />
          </FormWhen>
          <FormFieldArray name="guests" label="Guests" rowLabel="Guest">
            {(row) => <TextField name={`${row.name}.name`} label="Name" />}
          </FormFieldArray>
          <FormFieldArray name="pets" label="Pets" />
          <label>
            City <input {...register("city")} />
          </label>
          <fieldset>
            <legend>Seat</legend>
            <label>
              <input type="radio" value="a" {...register("seat")} /> Aisle
            </label>
            <label>
              <input type="radio" value="w" {...register("seat")} /> Window
            </label>
          </fieldset>
          <Controller name="starRating" render={() => <span />} />
        </FormStep>
        <FormStep name="check" label="Check">
          <FormReview />
        </FormStep>
      </>
    ),
  });
  await userEvent.upload(document.querySelector("[type=file]"), new File(["x"], "me.png"));
  await next("Check");
  await expect
    .poll(answers)
    .toEqual([
      "Size: Large",
      "Also: Small|Large",
      "Price: $1,234.50",
      "Photo: me.png",
      "Word: ••••••••",
      "Key: ••••••••",
      "Note: Not answered",
      "Name: Ann",
      "Name: <b>Bo</b>",
      "Pets: Not answered",
      "City: Oslo",
      "Seat: Window",
      "Star rating: 4",
    ]);
  await expectNoAxeViolations(document.querySelector("[data-slot=form-review]"));

  await userEvent.click(screen.getByRole("link", { name: "Change Name (Guest 2)" }));
  await expectStep("One");
  await expectFocus(() => field("Name", "Guest 2"));
  await fill({ Note: "Hello" });
  await next("Check");
  await expect.poll(answers).toContain("Note: Hello");
});

test("outside steps, it follows the whole form", async () => {
  mount({ before: <FormReview /> });
  field("a").focus();
  await userEvent.keyboard("x");
  await expect.poll(answers).toEqual(["a: x", "b: Not answered", "c: Not answered"]);
});
