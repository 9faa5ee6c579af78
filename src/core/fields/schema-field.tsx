"use client";

import {
  useContext,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from "react";
import { useController, type ControllerProps } from "react-hook-form";
import { isSecret } from "../../schema/secrets";
import { chainOf } from "../chain/chain-state";
import { useControlledField, useFieldProvider } from "../chain/use-field-provider";
import { findEngine, type SchemaEngine } from "../form/engine";
import { useHasScripts } from "../form/use-engine";
import { DottedKeyLink } from "./dotted-key-link";
import { hasDottedKey } from "./dotted-keys";
import { FieldLink } from "./field-link";
import { HiddenValue } from "./form-hidden-input";
import { useOmitted } from "./use-omitted";
import { RootContext, type RootSettings } from "./root-context";
import { StateRelay } from "./state-relay";
import { useFieldRecord } from "./use-field-record";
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
  const { engine, root, props } = own;
  const { control, name, rules } = props;
  const [record, ownDefault] = useFieldRecord(engine, props);
  const link = useMemo(() => {
    const Link = hasDottedKey(name) ? DottedKeyLink : FieldLink;
    return new Link(engine, name, record);
  }, [engine, name, record]);
  const state = useSyncExternalStore(link.subscribe, link.read, link.readServed);
  const [extras, anchor] = useSchemaExtras(engine, root, name, state.isServed);

  const isMissing = state.value === undefined;
  const held = isMissing ? link.blank() : state.value;
  link.register(rules, isMissing ? held : undefined);
  const disabled = state.isFormDisabled || props.disabled;
  const { attach, given } = link.refsAfter(state.resets);
  const field = link.fieldWith(ownDefault === undefined ? held : ownDefault, disabled, given);
  const fieldState = link.fieldStateOf(state);
  const children = link.reuse(
    props.render({ field, fieldState, formState: state.formState }),
    field,
  );
  const chain = chainOf(engine.form.control);

  return (
    <>
      {useFieldProvider(
        chain,
        link.mounted,
        { ref: attach, disabled },
        fieldState,
        children,
        extras,
      )}
      {state.readsFormState && <StateRelay control={control} name={name} tap={link.tap} />}
      {anchor}
      {disabled && postedWhileDisabled(own)}
    </>
  );
}

function UnregisteringField(own: FieldProps): ReactElement {
  "use no memo";
  const { engine, root, props } = own;
  const [, ownDefault] = useFieldRecord(engine, props);
  const controller = useController(props);
  const [extras, anchor] = useSchemaExtras(engine, root, props.name, !useHasScripts());
  const field =
    ownDefault === undefined ? controller.field : { ...controller.field, value: ownDefault };
  return (
    <>
      {useControlledField(props, { ...controller, field }, extras)}
      {anchor}
      {field.disabled && postedWhileDisabled(own)}
    </>
  );
}

/** A browser does not post a disabled control, but its value is part of the form all the same. */
function postedWhileDisabled({ engine, props }: FieldProps): ReactNode {
  // PasswordField says `secret`, whatever its name is.
  const isWithheld = "secret" in props || isSecret(engine.settings.schema, props.name);
  return !isWithheld && <HiddenValue engine={engine} name={props.name} />;
}
