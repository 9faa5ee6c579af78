/** The choices of a field's `state` control. */
export const FIELD_STATES = [
  "default",
  "filled",
  "focused",
  "invalid",
  "disabled",
  "read-only",
  "checking",
] as const;

export type FieldStateName = (typeof FIELD_STATES)[number];

type Args = Record<string, unknown>;

/** What the controls that every field shares start with, but for `value`. */
export const FIELD_ARGS: Args = {
  errorText: "",
  state: "default",
  size: "default",
  labelPosition: "top",
};

/** The props that a field story's args stand for. A value and an error belong to the form. */
export function fieldPropsOf(args: Args): Args {
  const props = { ...args };
  if (args.state === "disabled") props.disabled = true;
  if (args.state === "read-only") props.readOnly = true;
  if (args.size === FIELD_ARGS.size) delete props.size;
  if (args.labelPosition === FIELD_ARGS.labelPosition) delete props.labelPosition;
  for (const name of ["value", "errorText", "state"]) delete props[name];
  return props;
}
