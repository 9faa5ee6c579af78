import { Checkbox, NativeSelect, TextInput } from "@mantine/core";
import {
  FormControl,
  FormField,
  FormItem,
  useCheckboxField,
  useSelectField,
  useTextField,
  type CheckboxFieldProps,
  type FrameProps,
  type SelectFieldProps,
  type TextFieldProps,
} from "formstead/core";
import type { ControllerFieldState, FieldValues } from "react-hook-form";

/** The texts that each Mantine input draws around itself. */
function textsOf({ label, description }: FrameProps, { error }: ControllerFieldState) {
  return { label, description, error: error?.message };
}

export function TextField<Values extends FieldValues>(props: TextFieldProps<Values>) {
  const { fieldProps, frameProps, controlProps, bind } = useTextField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => (
        <FormItem>
          <FormControl {...controlProps}>
            {/* Mantine has its own meaning for `size`. */}
            <TextInput
              {...bind(state).inputProps}
              {...textsOf(frameProps, state.fieldState)}
              size="md"
            />
          </FormControl>
        </FormItem>
      )}
    />
  );
}

export function SelectField<Values extends FieldValues>(props: SelectFieldProps<Values>) {
  const { fieldProps, frameProps, controlProps, bind } = useSelectField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, hiddenInputs } = bind(state);
        return (
          <FormItem>
            {hiddenInputs}
            <FormControl {...controlProps}>
              <NativeSelect {...inputProps} {...textsOf(frameProps, state.fieldState)} size="md" />
            </FormControl>
          </FormItem>
        );
      }}
    />
  );
}

export function CheckboxField<Values extends FieldValues>(props: CheckboxFieldProps<Values>) {
  const { fieldProps, frameProps, controlProps, bind } = useCheckboxField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, hiddenInputs } = bind(state);
        return (
          <FormItem>
            {hiddenInputs}
            <FormControl {...controlProps}>
              <Checkbox {...inputProps} {...textsOf(frameProps, state.fieldState)} size="md" />
            </FormControl>
          </FormItem>
        );
      }}
    />
  );
}
