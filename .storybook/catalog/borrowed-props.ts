/** The attributes that are worth a row wherever a component takes them. */
export const NATIVE_PROPS: Record<string, string> = {
  disabled: "Stops all use, and takes it out of the tab order.",
  readOnly: "Keeps the value as it is. It can still take focus, and is still posted.",
  placeholder: "An example, shown while there is no value.",
  children: "What goes inside.",
  className: "Tailwind classes, which replace the ones they conflict with.",
};

/** React's types allow these on any `<input>`, though most kinds have no use for them. */
export function isWorthARow(component: string, prop: string): boolean {
  if (prop === "placeholder") return !/^(Checkbox|Radio|Switch|Slider|Date)/.test(component);
  if (prop === "children") return !/^(Input|Textarea)$/.test(component);
  return prop in NATIVE_PROPS;
}

/** Props whose declarations, in Radix and React Hook Form, have no JSDoc. */
export const BORROWED_PROPS: Record<string, string> = {
  asChild: "Gives its props to the only child, in place of an element of its own.",
  control: "The form's `control`, which types `name`.",
  name: "The path of the value.",
  render: "Draws the field from `{ field, fieldState, formState }`.",
  rules: "React Hook Form's own rules, for a form that has no schema or resolver.",
  defaultValue: "The first value, where the form's `defaultValues` has none.",
  shouldUnregister: "Drops a value when its field unmounts.",
  mode: "When fields are validated before the first submit.",
  reValidateMode: "When fields are validated after it.",
  criteriaMode: "Whether a field shows its first error or all of them.",
  shouldFocusError: "Whether a failed submit moves focus.",
};
