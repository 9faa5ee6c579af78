"use client";

import {
  FormDraft,
  FormErrorSummary,
  FormFieldArray,
  FormLeaveGuard,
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
  useFormAction,
  useZodForm,
} from "formstead";
import { useSearchParams } from "next/navigation";
import { onboard } from "./action";
import { onboardingSchema } from "./schema";

const TEAM_SIZES = [
  { value: "solo", label: "Just me" },
  { value: "small", label: "2 to 10 people" },
  { value: "large", label: "More than 10" },
] as const;

/** Next.js follows the browser's history, so a step changes with no request to the server. */
function showInUrl(step: string, options?: { replace: true }) {
  const url = `?${new URLSearchParams({ step })}`;
  if (options?.replace) history.replaceState(null, "", url);
  else history.pushState(null, "", url);
}

export function OnboardingForm() {
  const [lastResult, action] = useFormAction(onboard);
  const form = useZodForm(onboardingSchema, { lastResult });
  const { control } = form;
  const step = useSearchParams().get("step");

  return (
    <FormRoot form={form} action={action}>
      <FormDraft storageKey="onboarding" />
      <FormLeaveGuard />
      <FormSteps step={step} onStepChange={showInUrl}>
        <FormStepList />
        <FormErrorSummary />
        <FormStep name="account" label="Account">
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
        <FormStep name="workspace" label="Workspace">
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
        <FormStep name="team" label="Team" description="You can also invite people later.">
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
        >
          <FormReview />
        </FormStep>
        <FormStepButtons submitLabel="Finish" />
      </FormSteps>
    </FormRoot>
  );
}
