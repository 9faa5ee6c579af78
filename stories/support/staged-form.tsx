import { FormRoot, useZodForm, type FormRootProps } from "formstead";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { z, type ZodType } from "zod";

/** What never ends, for a state that is pending. */
export const forever = (): Promise<never> => new Promise(() => {});

export interface StagedFormProps extends Omit<FormRootProps, "form"> {
  shape: Record<string, ZodType>;
  /** What the form starts with. */
  values?: Record<string, unknown>;
  /** What is entered once it is on the page, so that checks run. */
  entered?: Record<string, unknown>;
  /** What happens next, with nobody's help. */
  then?: "validate" | "submit";
}

/** A real form that brings itself into a state, and never takes focus from the page. */
export function StagedForm({
  shape,
  values,
  entered,
  then,
  ...props
}: StagedFormProps): ReactElement {
  const [stage] = useState(() => ({ schema: z.object(shape), entered, then }));
  const form = useZodForm(stage.schema, {
    defaultValues: values as object,
    shouldFocusError: false,
    mode: "onChange",
  });
  const element = useRef<HTMLFormElement>(null);
  const { setValue, trigger } = form;
  useEffect(() => {
    for (const [name, value] of Object.entries(stage.entered ?? {})) setValue(name, value);
    if (stage.then === "validate") void trigger();
    if (stage.then === "submit") element.current!.requestSubmit();
  }, [stage, setValue, trigger]);

  return <FormRoot onSubmit={() => {}} {...props} form={form} ref={element} />;
}
