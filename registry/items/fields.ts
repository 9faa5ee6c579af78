import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "text-field",
    title: "TextField",
    description:
      "One line of text with its label, hint and error, and an optional prefix and suffix.",
    entries: ["src/ui/fields/text-field.tsx"],
  },
  {
    name: "textarea-field",
    title: "TextareaField",
    description: "A growing textarea with an optional character count.",
    entries: ["src/ui/fields/textarea-field.tsx"],
  },
  {
    name: "password-field",
    title: "PasswordField",
    description: "A password field with a show button, whose value is never in HTML.",
    entries: ["src/ui/fields/password-field.tsx"],
  },
  {
    name: "checkbox-field",
    title: "CheckboxField",
    description: "A checkbox with its label, hint and error.",
    entries: ["src/ui/fields/checkbox-field.tsx"],
  },
  {
    name: "switch-field",
    title: "SwitchField",
    description: "A switch with its label, hint and error.",
    entries: ["src/ui/fields/switch-field.tsx"],
  },
  {
    name: "checkbox-group-field",
    title: "CheckboxGroupField",
    description: "Checkboxes under a legend, for a list of values.",
    entries: ["src/ui/fields/checkbox-group-field.tsx"],
  },
  {
    name: "radio-group-field",
    title: "RadioGroupField",
    description: "Radio buttons under a legend, whose values keep their type.",
    entries: ["src/ui/fields/radio-group-field.tsx"],
  },
  {
    name: "select-field",
    title: "SelectField",
    description: "A native select with option groups and a placeholder.",
    entries: ["src/ui/fields/select-field.tsx"],
  },
  {
    name: "slider-field",
    title: "SliderField",
    description: "A native slider that shows its value.",
    entries: ["src/ui/fields/slider-field.tsx"],
  },
  {
    name: "range-slider-field",
    title: "RangeSliderField",
    description: "Two thumbs on one track, for a lower and an upper number.",
    entries: ["src/ui/fields/range-slider-field.tsx"],
  },
  {
    name: "radio",
    title: "Radio",
    description: "A styled native radio button.",
    entries: ["src/ui/controls/radio.tsx"],
  },
  {
    name: "select",
    title: "Select",
    description: "A styled native select that can also be read-only.",
    entries: ["src/ui/controls/select.tsx"],
  },
  {
    name: "slider",
    title: "Slider",
    description: "A native range input in the theme's colour.",
    entries: ["src/ui/controls/slider.tsx"],
  },
  {
    name: "switch",
    title: "Switch",
    description: "A native checkbox with the role and look of a switch.",
    entries: ["src/ui/controls/switch.tsx"],
  },
];
