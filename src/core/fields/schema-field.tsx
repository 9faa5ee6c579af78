"use client";

import {
  useContext,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from "react";
import {
  get,
  useController,
  type ControllerFieldState,
  type ControllerProps,
  type UseControllerReturn,
} from "react-hook-form";
import { isSecret } from "../../schema/secrets";
import { useFieldProvider } from "../chain/use-field-provider";
import { findEngine, type SchemaEngine } from "../form/engine";
import { useHasScripts } from "../form/use-engine";
import { DottedKeyLink } from "./dotted-key-link";
import { hasDottedKey } from "./dotted-keys";
import { FieldLink, type FieldSnapshot } from "./field-link";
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
  const { engine, props } = own;
  const { name, rules, disabled } = props;
  const [record, ownDefault] = useFieldRecord(engine, props);
  const link = useMemo(() => {
    const Link = hasDottedKey(name) ? DottedKeyLink : FieldLink;
    return new Link(engine, name, record);
  }, [engine, name, record]);
  const state = useSyncExternalStore(link.subscribe, link.read, link.readServed);
  const fieldState = useMemo(() => fieldStateOf(name, state), [name, state]);

  const isMissing = state.value === undefined;
  const held = isMissing ? link.blank() : state.value;
  link.register(rules, isMissing ? held : undefined);
  const value = ownDefault === undefined ? held : ownDefault;
  const field = link.fieldWith(value, state.isFormDisabled || disabled, state.resets);

  return useSchemaField(
    {
      ...own,
      props: { ...props, render: (given) => link.reuse(props.render(given), given.field) },
    },
    { field, fieldState, formState: state.formState },
    state.isServed,
    state.readsFormState && <StateRelay control={props.control} name={name} tap={link.tap} />,
  );
}

function fieldStateOf(name: string, state: FieldSnapshot): ControllerFieldState {
  const { error, isDirty, isTouched, isChecking, formState } = state;
  return {
    error,
    invalid: !!error,
    isDirty,
    isTouched,
    get isValidating() {
      return !!get(formState.validatingFields, name) || isChecking;
    },
  };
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
  relay?: ReactNode,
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
