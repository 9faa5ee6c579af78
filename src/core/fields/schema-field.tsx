"use client";

import { useContext, useMemo, useSyncExternalStore, type ReactElement } from "react";
import {
  get,
  useController,
  type ControllerProps,
  type UseControllerReturn,
} from "react-hook-form";
import { isSecret } from "../../schema/secrets";
import { useFieldProvider } from "../chain/use-field-provider";
import { findEngine, type SchemaEngine } from "../form/engine";
import { useHasScripts } from "../form/use-engine";
import { DottedKeyLink } from "./dotted-key-link";
import { hasDottedKey } from "./dotted-keys";
import { FieldLink } from "./field-link";
import { HiddenValue } from "./form-hidden-input";
import { useOmitted } from "./use-omitted";
import { RootContext, type RootSettings } from "./root-context";
import { blankOf, fieldPlan } from "./schema-facts";
import { useFieldRecord } from "./use-field-record";
import { useRelayedState } from "./use-relayed-state";
import { useSchemaExtras } from "./use-schema-extras";

interface FieldProps {
  engine: SchemaEngine;
  root: RootSettings;
  props: ControllerProps;
}

/** What FormField renders under `useZodForm`. */
export function SchemaField(props: ControllerProps): ReactElement {
  "use no memo";
  const engine = findEngine(props.control!) as SchemaEngine;
  const root = useContext(RootContext);
  // Only `Controller` knows whether `useFieldArray` is moving a field or removing it.
  const unregisters = engine.settings.hookForm.shouldUnregister || "shouldUnregister" in props;
  const Field = root.isHidden ? HiddenField : unregisters ? UnregisteringField : LinkedField;
  return <Field engine={engine} root={root} props={props} />;
}

/** In a hidden branch a field draws nothing. It only says what it is called. */
function HiddenField({ engine, props }: FieldProps): null {
  useOmitted(engine, props.name);
  return null;
}

function LinkedField(own: FieldProps): ReactElement {
  "use no memo";
  const { engine, props } = own;
  const { name, rules, disabled } = props;
  const [record, ownDefault] = useFieldRecord(engine, props);
  const link = useMemo(() => {
    const Link = hasDottedKey(name) ? DottedKeyLink : FieldLink;
    return new Link(engine, name, record);
  }, [engine, name, record]);
  const state = useSyncExternalStore(link.subscribe, link.read, link.readServed);
  const [formState, relay] = useRelayedState(engine.adapter, props);

  const isMissing = state.value === undefined;
  const blank = useMemo(
    () =>
      isMissing ? blankOf(fieldPlan(engine.settings, engine.form.getValues, name)) : undefined,
    [engine, isMissing, name],
  );
  link.register(rules, blank);

  const value = ownDefault !== undefined ? ownDefault : isMissing ? blank : state.value;
  const isDisabled = state.isFormDisabled || disabled;
  const { resets } = state;
  // A reset makes React Hook Form forget the control, and a new function has React pass it again.
  const ref = useMemo(() => link.refAfter(resets), [link, resets]);
  const field = useMemo(
    () => ({
      name,
      value,
      ...(isDisabled !== undefined && { disabled: isDisabled }),
      onChange: link.onChange,
      onBlur: link.onBlur,
      ref,
    }),
    [name, value, isDisabled, link, ref],
  );
  const { error, isDirty, isTouched } = state;
  const fieldState = {
    error,
    invalid: !!error,
    isDirty,
    isTouched,
    get isValidating() {
      return !!get(formState.validatingFields, name) || state.isChecking;
    },
  };
  return useSchemaField(own, { field, fieldState, formState }, state.isServed, relay);
}

function UnregisteringField(own: FieldProps): ReactElement {
  const [, ownDefault] = useFieldRecord(own.engine, own.props);
  const controller = useController(own.props);
  const field =
    ownDefault === undefined ? controller.field : { ...controller.field, value: ownDefault };
  return useSchemaField(own, { ...controller, field }, !useHasScripts());
}

function useSchemaField(
  { engine, root, props }: FieldProps,
  controller: UseControllerReturn,
  isServed: boolean,
  relay?: ReactElement,
): ReactElement {
  "use no memo";
  const { name } = props;
  const [extras, anchor] = useSchemaExtras(engine, root, name, isServed);
  // A browser does not post a disabled control, but its value is part of the form all the same.
  // PasswordField says `secret`, whatever its name is.
  const needsInput =
    controller.field.disabled && !("secret" in props) && !isSecret(engine.settings.schema, name);
  return (
    <>
      {useFieldProvider(props, controller, extras)}
      {relay}
      {anchor}
      {needsInput && <HiddenValue engine={engine} name={name} />}
    </>
  );
}
