import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "number-field",
    title: "NumberField",
    description:
      "A number, price or percentage as its locale writes it, with arrow keys and steppers.",
    entries: ["NumberField"],
  },
  {
    name: "date-field",
    title: "DateField",
    description: "A date with a calendar, a time or a date-time, held as a Date or ISO text.",
    entries: ["DateField"],
  },
  {
    name: "date-range-field",
    title: "DateRangeField",
    description: "A first and a last day, typed or picked in a calendar with presets.",
    entries: ["DateRangeField"],
  },
  {
    name: "masked-field",
    title: "MaskedField",
    description: "Text of a fixed shape, such as a phone number or a postcode.",
    entries: ["MaskedField"],
  },
  {
    name: "combobox-field",
    title: "ComboboxField",
    description: "One option or several from a searchable list, local or loaded.",
    entries: ["ComboboxField"],
  },
  {
    name: "tags-field",
    title: "TagsField",
    description: "A list of short texts, typed one by one or pasted.",
    entries: ["TagsField"],
  },
  {
    name: "otp-field",
    title: "OtpField",
    description: "A one-time code, typed, pasted or filled in from a message.",
    entries: ["OtpField"],
  },
  {
    name: "file-field",
    title: "FileField",
    description: "One file or several, chosen or dropped, with previews and an error for each.",
    entries: ["FileField"],
  },
];
