export {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useFormField,
  type FormDescriptionProps,
  type FormItemProps,
  type FormLabelProps,
  type FormMessageProps,
} from "./form";
export type { FormControlProps, FormFieldProps, FormFieldState, FormProps } from "formstead/core";
