// What the app has before it adds ours: parts that behave and look as shadcn/ui's do.
import { Slot } from "@radix-ui/react-slot";
import {
  createContext,
  forwardRef,
  useContext,
  useId,
  type ComponentPropsWithoutRef as Props,
} from "react";
import {
  Controller,
  useFormContext,
  useFormState,
  type ControllerProps,
  type FieldPath,
  type FieldValues,
} from "react-hook-form";
import { Label } from "@/components/ui/label";
import { cn } from "@/lib/utils";

const NameContext = createContext("unnamed");
const IdContext = createContext("unplaced");

export { FormProvider as Form } from "react-hook-form";

export function FormField<Values extends FieldValues, Name extends FieldPath<Values>>(
  props: ControllerProps<Values, Name>,
) {
  return (
    <NameContext.Provider value={props.name}>
      <Controller {...props} />
    </NameContext.Provider>
  );
}

export function useFormField() {
  const name = useContext(NameContext);
  const { error } = useFormContext().getFieldState(name, useFormState({ name }));
  const formItemId = `${useContext(IdContext)}-form-item`;
  return { error, formItemId, formMessageId: `${formItemId}-message` };
}

export function FormItem({ className, ...props }: Props<"div">) {
  return (
    <IdContext.Provider value={useId()}>
      <div className={cn("grid gap-2", className)} {...props} />
    </IdContext.Provider>
  );
}

export function FormLabel({ className, ...props }: Props<"label">) {
  const { error, formItemId } = useFormField();
  return (
    <Label
      htmlFor={formItemId}
      data-error={!!error}
      className={cn("data-[error=true]:text-destructive", className)}
      {...props}
    />
  );
}

export const FormControl = forwardRef<HTMLElement, Props<typeof Slot>>(
  function FormControl(props, ref) {
    const { error, formItemId } = useFormField();
    return <Slot ref={ref} id={formItemId} aria-invalid={!!error} {...props} />;
  },
);

export function FormDescription({ className, ...props }: Props<"p">) {
  return <p className={cn("text-sm text-muted-foreground", className)} {...props} />;
}

export function FormMessage({ className, children, ...props }: Props<"p">) {
  const text = useFormField().error?.message ?? children;
  return text ? (
    <p className={cn("text-sm text-destructive", className)} {...props}>
      {text}
    </p>
  ) : null;
}
