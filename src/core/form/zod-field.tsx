"use client";

import { useContext, useLayoutEffect, type ReactElement } from "react";
import { useController, type ControllerProps, type UseControllerReturn } from "react-hook-form";
import { useFieldProvider } from "../chain/use-field-provider";
import type { Plan } from "../../schema/plan";
import { isSecret } from "../../schema/secrets";
import { HiddenValue } from "./form-hidden-input";
import { RootContext } from "./root-context";
import { findStore, type FormStore } from "./store";
import { useFastController } from "./use-fast-controller";
import { useFieldPlan } from "./use-field-plan";
import { useSchemaExtras } from "./use-schema-extras";

/** What FormField renders under `useZodForm`. */
export function ZodField(props: ControllerProps): ReactElement {
  const store = findStore(props.control!)!;
  if (useContext(RootContext).isHidden) return <HiddenField store={store} name={props.name} />;
  // These write to the form's defaults, which only `Controller` has the means to do.
  const needsController =
    store.zod!.shouldUnregister || "shouldUnregister" in props || "defaultValue" in props;
  return needsController ? <ControlledField {...props} /> : <FastField {...props} />;
}

function FastField(props: ControllerProps): ReactElement {
  const store = findStore(props.control!)!;
  const plan = useFieldPlan(store, props.name);
  return useSchemaField(store, props, plan, ...useFastController(store, props, plan));
}

function ControlledField(props: ControllerProps): ReactElement {
  const store = findStore(props.control!)!;
  return useSchemaField(store, props, useFieldPlan(store, props.name), useController(props));
}

function useSchemaField(
  store: FormStore,
  props: ControllerProps,
  plan: Plan | undefined,
  controller: UseControllerReturn,
  relay?: ReactElement,
): ReactElement {
  const { name } = props;
  const [extras, anchor] = useSchemaExtras(store, name, plan);
  // A browser does not post a disabled control, but its value is part of the form all the same.
  // PasswordField says `secret`, whatever its name is.
  const needsInput =
    controller.field.disabled && !("secret" in props) && !isSecret(store.zod!.schema, name);
  return (
    <>
      {useFieldProvider(props, controller, extras)}
      {relay}
      {anchor}
      {needsInput && <HiddenValue store={store} name={name} />}
    </>
  );
}

/** Stands for a field in a branch that is not shown, and keeps it out of what is judged and posted. */
export function HiddenField({ store, name }: { store: FormStore; name: string }): null {
  useLayoutEffect(() => {
    const entry = { name };
    store.hidden.add(entry);
    store.zod?.judge.forget(name);
    if (store.form.getErrors(name)) store.form.clearErrors(name);
    return () => {
      store.hidden.delete(entry);
      store.zod?.judge.forget(name);
    };
  }, [store, name]);
  return null;
}
