"use client";

import {
  FormAutosave,
  FormErrorSummary,
  FormRoot,
  SwitchField,
  TextareaField,
  TextField,
  useZodForm,
  type UseZodFormOptions,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { settingsSchema } from "./schema";
import { UnsavedBar } from "./unsaved-bar";

export interface SettingsFormProps extends BlockProps<typeof settingsSchema> {
  /** The stored settings. They may arrive late or change, and what is being typed stays. */
  values?: UseZodFormOptions<typeof settingsSchema>["values"];
  /** Locks the form until the first `values` have arrived. */
  isLoading?: boolean;
}

/** A profile that is saved by its button, and a switch that saves itself. */
export function SettingsForm({
  values,
  isLoading,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: SettingsFormProps): ReactElement {
  const form = useZodForm(settingsSchema, {
    defaultValues,
    values,
    resetOptions: { keepDirtyValues: true },
    disabled: !!isLoading,
    lastResult,
  });
  const { control } = form;

  return (
    <BlockCard
      title="Settings"
      description="How others see you, and what we send you."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action} aria-busy={isLoading}>
        <FormErrorSummary headingLevel={3} />
        <TextField control={control} name="name" label="Name" autoComplete="name" />
        <TextField control={control} name="email" label="Email" autoComplete="email" />
        <TextareaField control={control} name="bio" label="Bio (optional)" />
        <div className="grid gap-2">
          <SwitchField
            control={control}
            name="weeklyDigest"
            label="Weekly digest"
            description="A summary by email each Monday."
          />
          <FormAutosave names={["weeklyDigest"]} debounce={0} />
        </div>
        {children}
        <UnsavedBar />
      </FormRoot>
    </BlockCard>
  );
}
