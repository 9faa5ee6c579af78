import { chainOf, type MountedField } from "../chain/chain-state";
import { elementOf } from "../chain/focus";
import type { Adapter } from "../hook-form/adapter";
import { dotted, nearest } from "../hook-form/names";
import type { Registrations } from "../hook-form/registrations";
import { controlsOf, inputsOf, isDrawn, isInHiddenBranch, labelText, type Input } from "./dom";

/**
 * Who holds an input's value. The form's state holds that of a FormField, and that of a name which
 * the app has registered by `register` or `Controller`. A plain input holds its own.
 */
export type Owner = "field" | "registered" | "plain";

/** A FormField from its mount to its unmount. A hidden Activity puts it to sleep, but not out. */
export interface FieldRecord {
  name: string;
  /** Until it has been validated itself, edits elsewhere leave it quiet. */
  wasValidated?: boolean;
  /** Its control, as it was when the field fell asleep. */
  element?: HTMLElement | null;
}

/** A fieldset, a list or a row. It has an error of its own, and leaves its values to its fields. */
export interface Group extends MountedField {
  readonly box: HTMLElement | null;
}

/** The one answer to "who owns this input", and to which fields a form has at this moment. */
export interface FieldRegistry {
  /** The `<form>`, if FormRoot draws it. */
  readonly element: HTMLFormElement | undefined;
  records: ReadonlySet<FieldRecord>;
  /** Under plain `useForm` the app's registrations cannot be seen. */
  registrations: Registrations | undefined;
  connect: (element: HTMLFormElement) => () => void;
  addField: (record: FieldRecord) => () => void;
  addGroup: (group: Group) => () => void;
  /** Keeps a name, or the inputs in a box, out of what is validated and posted. */
  omit: (what: string | HTMLFieldSetElement) => () => void;
  /** Notes a field's label and control just before it leaves the page or falls asleep. */
  remember: (record: FieldRecord) => void;
  lastLabelOf: (name: string) => string | undefined;
  recordsOf: (name: string) => readonly FieldRecord[];
  /** Whether a FormField has this very name. */
  isField: (name: string) => boolean;
  /** Whether a FormField has this name, or one above it. */
  isInField: (name: string) => boolean;
  ownerOf: (input: Input) => Owner;
  /** The form's named inputs, less those in hidden branches. */
  inputs: () => Input[];
  /** Those of FormRoot's inputs that hold their own values. */
  plainInputs: () => Input[];
  omittedNames: () => string[];
  /** Calls back when fields come or go, with the name if that changes what is validated. */
  onChange: (handler: (omitted?: string) => void) => void;
}

export function createFieldRegistry(
  adapter: Adapter,
  registrations?: Registrations,
): FieldRegistry {
  const { form } = adapter;
  const mounted = chainOf(form.control).fields;
  const records = new Set<FieldRecord>();
  const recordsByName = new Map<string, FieldRecord[]>();
  const omitted = new Set<{ what: string | HTMLFieldSetElement }>();
  const labels = new Map<string, string | undefined>();
  const handlers: ((omitted?: string) => void)[] = [];
  let element: HTMLFormElement | undefined;

  let plain: { inputs: Input[]; among: Element[]; registered?: number } | undefined;

  function changed(name?: string): void {
    plain = undefined;
    for (const handler of handlers) handler(name);
  }

  const recordsOf = (name: string): FieldRecord[] => recordsByName.get(name) ?? [];
  const isField = (name: string): boolean =>
    recordsByName.has(name) || mounted.named(name).some((field) => !field.isGroup);
  const isInField = (name: string): boolean =>
    !!nearest(dotted(name), (path) => isField(path) || undefined);

  function addField(record: FieldRecord): () => void {
    const { name } = record;
    records.add(record);
    recordsByName.set(name, [...recordsOf(name), record]);
    changed();
    return () => {
      const others = recordsOf(name).filter((other) => other !== record);
      records.delete(record);
      if (others.length) recordsByName.set(name, others);
      else recordsByName.delete(name);
      changed();
    };
  }

  function ownerOf(input: Input): Owner {
    const name = dotted(input.name);
    if (isInField(name)) return "field";
    if (registrations) return registrations.names.has(name) ? "registered" : "plain";
    // On the page, a registered input shows the state. Off it, as in a hidden Activity, it may not.
    const isOffPage = input.type !== "hidden" && isDrawn(element) && !isDrawn(input);
    return isOffPage && form.getValues(name) !== undefined ? "registered" : "plain";
  }

  function inputs(): Input[] {
    // In the app's own <form>, any field leads to it.
    const [first] = element ? [] : mounted;
    const all = inputsOf(element ?? (first && elementOf(first)?.closest("form")));
    return omitted.size ? all.filter((input) => !isInHiddenBranch(input)) : all;
  }

  /** Each edit asks, and reading every input's name would be much of what that edit costs. */
  function plainInputs(): Input[] {
    if (!element) return [];
    const all = controlsOf(element);
    const registered = registrations?.names.size;
    const isCurrent =
      plain?.among.length === all.length &&
      plain.registered === registered &&
      plain.among.every((known, index) => known === all[index]);
    if (plain && isCurrent) return plain.inputs;
    plain = {
      inputs: inputs().filter((input) => ownerOf(input) === "plain"),
      among: [...all],
      registered,
    };
    return plain.inputs;
  }

  function omittedNames(): string[] {
    if (!omitted.size) return [];
    const shown = new Set(inputs().map(({ name }) => dotted(name)));
    const isShown = (name: string): boolean =>
      isField(name) || mounted.named(name).length > 0 || !!registrations?.inputOf(name);
    return [...omitted]
      .flatMap(({ what }) =>
        typeof what === "string"
          ? what
          : inputsOf(what).flatMap(({ name }) => (shown.has(dotted(name)) ? [] : dotted(name))),
      )
      .filter((name) => !isShown(name));
  }

  return {
    get element() {
      return element;
    },
    records,
    registrations,
    connect(connected) {
      element = connected;
      return () => void (element = undefined);
    },
    addField,
    addGroup(group) {
      mounted.add(group);
      changed();
      return () => {
        mounted.delete(group);
        changed();
      };
    },
    omit(what) {
      const entry = { what };
      const name = typeof what === "string" ? what : "";
      omitted.add(entry);
      changed(name);
      return () => {
        omitted.delete(entry);
        changed(name);
      };
    },
    remember(record) {
      const [field] = mounted.named(record.name);
      record.element = field && elementOf(field);
      labels.set(record.name, labelText(field?.label?.()));
      changed();
    },
    lastLabelOf: (name) => labels.get(name),
    recordsOf,
    isField,
    isInField,
    ownerOf,
    inputs,
    plainInputs,
    omittedNames,
    onChange: (handler) => void handlers.push(handler),
  };
}
