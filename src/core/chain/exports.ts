export { Form, type FormProps } from "./form";
export { FormControl, type FormControlProps } from "./form-control";
export { FormField, type FormFieldProps } from "./form-field";
export { FormItem, type FormItemProps } from "./form-item";
export { FormSlot } from "./form-slot";
export {
  FormDescription,
  FormLabel,
  FormMessage,
  type FormDescriptionProps,
  type FormLabelProps,
  type FormMessageProps,
} from "./form-text";
export { useFormField, type FormFieldState } from "./use-form-field";
export {
  useFormDescription,
  useFormLabel,
  useFormMessage,
  type FormDescriptionState,
  type FormLabelState,
  type FormMessageState,
} from "./use-text-parts";
export { markFormParts } from "./written-parts";
