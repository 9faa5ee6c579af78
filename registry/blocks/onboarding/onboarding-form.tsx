"use client";

import {
  FormDraft,
  FormErrorSummary,
  FormFieldArray,
  FormReview,
  FormRoot,
  FormStep,
  FormStepButtons,
  FormStepList,
  FormSteps,
  PasswordField,
  RadioGroupField,
  SwitchField,
  TextField,
  useZodForm,
  type FormStepsProps,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { onboardingSchema } from "./schema";

export interface OnboardingFormProps
  extends BlockProps<typeof onboardingSchema>, Pick<FormStepsProps, "step" | "onStepChange"> {
  /** Names the draft in the browser's storage. @default "onboarding" */
  storageKey?: string;
}

const TEAM_SIZES = [
  { value: "solo", label: "Just me" },
  { value: "small", label: "2 to 10 people" },
  { value: "large", label: "More than 10" },
] as const;

/** Three steps and a review. What is typed outlasts a reload, apart from the password. */
export function OnboardingForm({
  storageKey = "onboarding",
  step,
  onStepChange,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: OnboardingFormProps): ReactElement {
  const form = useZodForm(onboardingSchema, { defaultValues, lastResult });
  const { control } = form;

  return (
    <BlockCard
      title="Set up your workspace"
      description="Three short steps, and you can check everything at the end."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormDraft storageKey={storageKey} />
        <FormSteps step={step} onStepChange={onStepChange}>
          <FormStepList />
          <FormErrorSummary headingLevel={3} />
          <FormStep name="account" label="Account" headingLevel={3}>
            <TextField control={control} name="name" label="Name" autoComplete="name" />
            <TextField
              control={control}
              name="email"
              label="Email"
              type="email"
              autoComplete="username"
            />
            <PasswordField
              control={control}
              name="password"
              label="Password"
              description="At least 12 characters. A few words work well."
              autoComplete="new-password"
            />
          </FormStep>
          <FormStep name="workspace" label="Workspace" headingLevel={3}>
            <TextField
              control={control}
              name="workspace"
              label="Workspace name"
              autoComplete="organization"
            />
            <RadioGroupField
              control={control}
              name="teamSize"
              label="Team size"
              options={TEAM_SIZES}
            />
          </FormStep>
          <FormStep
            name="team"
            label="Team"
            description="You can also invite people later."
            headingLevel={3}
          >
            <FormFieldArray
              control={control}
              name="invitations"
              label="Invitations"
              rowLabel="Invitation"
              movable={false}
            >
              {(row) => (
                <TextField control={control} name={row.name} label={row.label} type="email" />
              )}
            </FormFieldArray>
            <SwitchField control={control} name="digest" label="Weekly summary by email" />
          </FormStep>
          <FormStep
            name="review"
            label="Review"
            description="Check your answers before we create the workspace."
            headingLevel={3}
          >
            <FormReview />
          </FormStep>
          {children}
          <FormStepButtons submitLabel="Finish" pendingLabel="Setting up…" successLabel="All set" />
        </FormSteps>
      </FormRoot>
    </BlockCard>
  );
}
