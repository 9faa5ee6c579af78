import { screen } from "@testing-library/react";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  PasswordField,
  RadioGroupField,
  RangeSliderField,
  SelectField,
  SliderField,
  SwitchField,
  TextareaField,
  TextField,
} from "formstead";
import { answer } from "./suite/field-form";
import { fieldSuite } from "./suite/index";

const keys = (text: string) => () => userEvent.keyboard(text);
const ALL = "{Control>}a{/Control}";
const text = (first: string, second: string) => ({
  schema: z.string(),
  first,
  second,
  shows: { first, second, blank: "" },
  enter: keys(ALL + second.replace("\n", "{Enter}")),
});

fieldSuite("TextField", {
  Field: TextField,
  props: { suffix: "kg" },
  reviewed: ["07 kg"],
  ...text("Ada", "07"),
});
fieldSuite("TextareaField", {
  Field: TextareaField,
  props: { showCount: 9 },
  ...text("Ada", "a\nb"),
});
fieldSuite("PasswordField", {
  Field: PasswordField,
  isWithheld: true,
  reviewed: ["••••••••"],
  ...text("old", "pw"),
});

for (const [name, Field] of Object.entries({ CheckboxField, SwitchField })) {
  fieldSuite(name, {
    Field,
    schema: z.boolean(),
    first: false,
    second: true,
    shows: { first: false, second: true, blank: false },
    reviewed: ["Yes"],
    read: () => answer().checked,
    enter: keys(" "),
  });
}

const options = [
  { value: 1, label: "One" },
  { value: 2, label: "Two", description: "A pair." },
  { value: 3, label: "Three" },
];
const ticked = () =>
  [...document.querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) => value).join();
const clickThree = () => userEvent.click(screen.getByText("Three"));

fieldSuite("CheckboxGroupField", {
  Field: CheckboxGroupField,
  props: { options },
  schema: z.array(z.number()),
  first: [1],
  second: [2],
  shows: { first: "1", second: "2", blank: "" },
  control: () => screen.getByRole("group"),
  reviewed: ["Two"],
  read: ticked,
  enter: () => userEvent.keyboard(`${ticked() ? " " : ""}{Tab} `),
  point: clickThree,
});

fieldSuite("RadioGroupField", {
  Field: RadioGroupField,
  props: { options },
  schema: z.number(),
  first: 1,
  second: 2,
  shows: { first: "1", second: "2", blank: "" },
  control: () => screen.getByRole("radiogroup"),
  reviewed: ["Two"],
  read: ticked,
  enter: keys("{ArrowDown}"),
  point: clickThree,
});

fieldSuite("SelectField", {
  Field: SelectField,
  props: { options },
  schema: z.number(),
  first: 1,
  second: 3,
  shows: { first: "1", second: "3", blank: "" },
  reviewed: ["Three"],
  enter: keys("th"),
});

fieldSuite("SliderField", {
  Field: SliderField,
  props: { min: 2, max: 10 },
  schema: z.number(),
  first: 4,
  second: 10,
  shows: { first: "4", second: "10", blank: "2" },
  enter: keys("{End}"),
});

fieldSuite("RangeSliderField", {
  Field: RangeSliderField,
  props: { min: 2, max: 10 },
  schema: z.tuple([z.number(), z.number()]),
  first: [4, 10],
  second: [2, 9],
  shows: { first: "4,10", second: "2,9", blank: "2,10" },
  reviewed: ["2 – 9"],
  control: () => screen.getByRole("group"),
  read: () =>
    screen
      .getAllByRole<HTMLInputElement>("slider")
      .map(({ value }) => value)
      .join(),
  enter: keys("{Home}{Tab}{ArrowLeft}"),
});
