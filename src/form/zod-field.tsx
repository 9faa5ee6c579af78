"use client";

import { useContext, useLayoutEffect, type ReactElement } from "react";
import { useController, type ControllerProps } from "react-hook-form";
import { useFieldProvider } from "../chain/form-field";
import { isSecret } from "../schema/secrets";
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
  const [controller, relay] = useFastController(store, props, plan);
  const [extras, anchor] = useSchemaExtras(store, props.name, plan);
  return (
    <>
      {useFieldProvider(props, controller, extras)}
      {relay}
      {anchor}
      {controller.field.disabled && <DisabledValue store={store} name={props.name} />}
    </>
  );
}

function ControlledField(props: ControllerProps): ReactElement {
  const store = findStore(props.control!)!;
  const controller = useController(props);
  const [extras, anchor] = useSchemaExtras(store, props.name, useFieldPlan(store, props.name));
  return (
    <>
      {useFieldProvider(props, controller, extras)}
      {anchor}
      {controller.field.disabled && <DisabledValue store={store} name={props.name} />}
    </>
  );
}

interface NamedProps {
  store: FormStore;
  name: string;
}

/** A browser does not post a disabled control, but its value is part of the form all the same. */
function DisabledValue({ store, name }: NamedProps): ReactElement | false {
  return !isSecret(store.zod!.schema, name) && <HiddenValue store={store} name={name} />;
}

/** Stands for a field in a branch that is not shown, and keeps it out of what is judged and posted. */
export function HiddenField({ store, name }: NamedProps): null {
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
