import { screen } from "@testing-library/react";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  ComboboxField,
  DateField,
  DateRangeField,
  FileField,
  MaskedField,
  NumberField,
  OtpField,
  TagsField,
} from "formstead";
import { cities } from "./combobox-harness";
import { chips, insertText, press } from "./rich-harness";
import { answer, item } from "./suite/field-form";
import { fieldSuite } from "./suite/index";

const ALL = "{Control>}a{/Control}";

/** Types over what the input holds. */
async function retype(text: string) {
  answer().select();
  await insertText(text);
}

fieldSuite("NumberField", {
  Field: NumberField,
  props: { locale: "de-DE", steppers: true },
  schema: z.number(),
  first: 0,
  second: 7.25,
  shows: { first: "0", second: "7,25", blank: "" },
  enter: () => retype("7,25"),
});

fieldSuite("DateField", {
  Field: DateField,
  props: { valueAs: "date" },
  schema: z.date(),
  first: new Date("2020-12-31"),
  second: new Date("2026-03-03"),
  shows: { first: "2020-12-31", second: "2026-03-03", blank: "" },
  // The same day whether the month or the day comes first.
  enter: () => press("03032026"),
  reviewed: ["March 3, 2026"],
});

const end = (name: string) => screen.getByLabelText<HTMLInputElement>(name);

fieldSuite("DateRangeField", {
  Field: DateRangeField,
  props: { valueAs: "date" },
  schema: z.object({ from: z.date(), to: z.date() }),
  first: { from: new Date("2020-12-30"), to: new Date("2020-12-31") },
  second: { from: new Date("2026-03-03"), to: new Date("2026-04-04") },
  shows: {
    first: ["2020-12-30", "2020-12-31"],
    second: ["2026-03-03", "2026-04-04"],
    blank: ["", ""],
  },
  reviewed: ["March 3, 2026 – April 4, 2026"],
  control: () => screen.getByRole("group"),
  read: () => [end("From").value, end("To").value],
  async enter() {
    await press("03032026{Tab}");
    // Until scripts run, the browser's own picker is a tab stop.
    if (document.activeElement !== end("To")) await press("{Tab}");
    await press("04042026");
  },
});

fieldSuite("MaskedField", {
  Field: MaskedField,
  props: { mask: "000-000" },
  schema: z.string().regex(/^\d{3}-\d{3}$/),
  first: "999-999",
  second: "012-345",
  shows: { first: "999-999", second: "012-345", blank: "" },
  enter: () => press(`${ALL}012345`),
});

fieldSuite("OtpField", {
  Field: OtpField,
  schema: z.string().length(6),
  first: "999999",
  second: "012345",
  shows: { first: "999999", second: "012345", blank: "" },
  enter: () => retype("012345"),
});

fieldSuite("TagsField", {
  Field: TagsField,
  schema: z.array(z.string()),
  first: ["old"],
  second: ["a", "b"],
  shows: { first: ["old"], second: ["a", "b"], blank: [] },
  read: chips,
  enter: () => press("{Backspace}a,b{Enter}"),
  enterWithoutScripts: () => retype("a, b,"),
  reviewed: ["a", "b"],
});

fieldSuite("ComboboxField", {
  Field: ComboboxField,
  props: { options: cities },
  schema: z.number(),
  first: 0,
  second: 3,
  shows: { first: "東京", second: "Paris", blank: "" },
  enter: () => press(`${ALL}p{Enter}`),
  enterWithoutScripts: () => press("p"),
});

fieldSuite("ComboboxField, multiple", {
  Field: ComboboxField,
  props: { options: cities, multiple: true },
  schema: z.array(z.number()),
  first: [0],
  second: [3],
  shows: { first: ["東京"], second: ["Paris"], blank: [] },
  read: chips,
  enter: () => press("{Backspace}p{Enter}"),
  reviewed: ["Paris"],
  enterWithoutScripts: () => press("p"),
});

fieldSuite("ComboboxField, creatable", {
  Field: ComboboxField,
  props: { options: [{ value: "Red", label: "Red" }], creatable: true },
  schema: z.string(),
  first: "Red",
  second: "Teal",
  shows: { first: "Red", second: "Teal", blank: "" },
  enter: () => press(`${ALL}Teal{Enter}`),
  enterWithoutScripts: () => retype("Teal"),
});

const second = new File(["2"], "second.txt");

fieldSuite("FileField", {
  Field: FileField,
  schema: z.file(),
  first: new File(["1"], "first.txt"),
  second,
  shows: { first: "first.txt", second: "second.txt", blank: undefined },
  read: () => item().querySelector("[data-slot=file-name]")?.textContent,
  // The picker that a key opens belongs to the operating system.
  enter: () => userEvent.upload(answer(), second),
  isWithheld: true,
  comparable: (file: File) => file.name,
});
