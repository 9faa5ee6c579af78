import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import {
  DateField,
  FormRoot,
  FormsteadProvider,
  FormSubmit,
  NumberField,
  TextField,
  useZodForm,
} from "formstead";
import { parseForm } from "formstead/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { locales, tags } from "./all";

const schema = z.object({
  name: z.string().min(3),
  price: z.number().min(2000.5),
  day: z.date().min(new Date("2030-03-08")),
});

function Offer() {
  const form = useZodForm(schema, {
    defaultValues: { name: "Al", price: 1234.5, day: new Date("2030-01-01") },
  });
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      <TextField name="name" label="name" />
      <NumberField name="price" label="price" />
      <DateField name="day" label="day" />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

async function errorsOf(entries, options) {
  const submission = await parseForm(new URLSearchParams(entries), { schema, ...options });
  return submission.reply().fieldErrors;
}

test.each(tags)("%s gives the same words in the browser and on the server", async (tag) => {
  const language = locales[tag];
  const { container } = render(
    <FormsteadProvider {...language}>
      <Offer />
    </FormsteadProvider>,
  );
  expect(screen.getByLabelText("price").value).toBe((1234.5).toLocaleString(language.locale));
  await userEvent.click(screen.getByRole("button", { name: "Save" }));

  const posted = [...new FormData(container.querySelector("form"))];
  const { name, price, day } = await errorsOf(posted, language);
  const errors = [...name, ...price, ...day];
  const shown = () => [...container.querySelectorAll("[data-slot=form-message]")];
  await waitFor(() => expect(shown().map((one) => one.textContent)).toEqual(errors));
  expect(errors).toHaveLength(3);
  expect(errors[1]).toMatch(/2000[.,]5/);
  expect(errors.join()).not.toMatch(/Enter|March/);
});

const refused = { name: "Ada", price: "1", day: "2030-01-01" };

test("numbers and days follow the language, even if the server is given its messages alone", async () => {
  expect(await errorsOf(refused, { messages: locales.de.messages })).toEqual({
    price: ["Geben Sie mindestens 2000,5 ein"],
    day: ["Geben Sie frühestens den 8. März 2030 ein"],
  });
  expect((await errorsOf(refused, locales.ja)).day).toEqual([
    "2030年3月8日以降の日付を入力してください",
  ]);
});

test("a region's own way of writing figures wins", async () => {
  const { price } = await errorsOf(refused, { ...locales.es, locale: "es-MX" });
  expect(price).toEqual(["Introduce 2000.5 o más"]);
  const { day } = await errorsOf(
    { day: "2020-01-01" },
    {
      ...locales.de,
      locale: "de-AT",
      schema: z.object({ day: z.date().min(new Date("2030-01-08")) }),
    },
  );
  expect(day).toEqual(["Geben Sie frühestens den 8. Jänner 2030 ein"]);
});

test("a size has the language's decimal mark and unit", () => {
  expect(locales.fr.messages.maxFileSize("1.5 MB")).toBe(
    "Choisissez un fichier de 1,5 Mo au maximum",
  );
});

test.each(tags)("%s gives examples that its own rule accepts", async (tag) => {
  const rules = { phone: z.e164(), email: z.email(), url: z.url(), date: z.date() };
  const examples = Object.keys(rules).map((key) => [
    key,
    /\+[\d ]+\d|[a-z]+@[a-z.]+|https:[a-z./]+|\d{4}-[\d-]+/.exec(locales[tag].messages[key])[0],
  ]);
  const submission = await parseForm(new URLSearchParams(examples), { schema: z.object(rules) });
  expect(submission.status).toBe("success");
});
