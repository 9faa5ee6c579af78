import {
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  Input,
  type FormControlProps,
  type FormDescriptionProps,
  type FormItemProps,
  type FormLabelProps,
  type FormMessageProps,
} from "formstead";
import type { ReactElement } from "react";
import * as z from "zod";
import { FieldStates } from "../support/field-states";

interface PartProps {
  item?: FormItemProps;
  label?: FormLabelProps;
  control?: FormControlProps;
  description?: FormDescriptionProps;
  message?: FormMessageProps;
}

/** The whole chain in each state, with a story's args on the part that it is about. */
export function ChainStates({
  item,
  label,
  control,
  description,
  message,
}: PartProps): ReactElement {
  return (
    <FieldStates schema={z.string().min(3)} value="nightowl" invalid="no">
      {({ name, disabled, readOnly, children }) => (
        <FormField
          name={name}
          disabled={disabled}
          render={({ field }) => (
            <FormItem {...item}>
              <FormLabel {...label}>{label?.children ?? "Handle"}</FormLabel>
              <FormControl {...control}>
                <Input {...field} readOnly={readOnly} />
              </FormControl>
              <FormDescription {...description}>
                {description?.children ?? "Shown on your profile."}
              </FormDescription>
              <FormMessage {...message} />
              {children}
            </FormItem>
          )}
        />
      )}
    </FieldStates>
  );
}
