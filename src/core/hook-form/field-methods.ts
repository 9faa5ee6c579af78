import type { Control, UseFormReturn } from "react-hook-form";

/** The methods of a form that its fields use. */
export type FieldMethods = Pick<
  UseFormReturn,
  "clearErrors" | "getFieldState" | "getValues" | "resetField" | "setValue" | "trigger"
>;

/**
 * For a field that has only the `control` of a plain `useForm`, and no provider of that form. A
 * control can take a value as an edit. It cannot give one, nor validate on request.
 */
export function methodsOfControl(control: Control): FieldMethods {
  function setValue(name: string, value: unknown): void {
    void control.register(name).onChange({ type: "change", target: { name, value } });
  }
  return {
    getFieldState: control.getFieldState,
    setValue,
    resetField: (name, options) => setValue(name, options?.defaultValue),
    getValues: (() => undefined) as unknown as FieldMethods["getValues"],
    clearErrors: () => undefined,
    trigger: async (name) => !control.getFieldState(`${name}`).invalid,
  };
}
