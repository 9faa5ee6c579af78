import { blankRow } from "../../schema/blank";
import { editList, type ListIntent } from "../../wire/intents";
import { valuesAbove } from "../fields/schema-facts";
import type { Engine } from "../form/engine";
import { editRows, rowsOf } from "../hook-form/rows";
import type { ListEdits } from "./types";

export interface ListSettings {
  name: string;
  min: number;
  max: number;
  disabled?: boolean;
  newRow?: unknown;
}

export interface Edit {
  /** Counts the list's edits. */
  id: number;
  intent: ListIntent;
  /** The number of rows after it. */
  count: number;
  /** Whether one of the list's buttons made it. Code that edits keeps focus where it is. */
  isPressed?: boolean;
}

interface Slot {
  key: string;
  /** The form's count of submits when the row was added by an edit. */
  addedAt?: number;
}

/** What a list knows besides its values. It lives with the component, so it follows a moved row. */
export interface ListModel {
  edits: ListEdits;
  last?: Edit;
  configure: (settings: ListSettings) => void;
  apply: (intent: ListIntent, isPressed?: boolean) => boolean;
  /** Rows that come from outside, as by a reset, take over the keys at their places. */
  keys: (count: number) => string[];
  /** The names of the rows that have been added since the last submit. */
  freshRows: () => string[];
}

export function missingRowError(name: string): Error {
  return new Error(
    `FormFieldArray "${name}" has no schema to make a row from. Give it a newRow, such as newRow={{ title: "" }}.`,
  );
}

function isAllowed(intent: ListIntent, count: number, { min, max }: ListSettings): boolean {
  const isRow = (index: number, end = count): boolean =>
    Number.isInteger(index) && index >= 0 && index < end;
  if (intent.type === "insert") return count < max && isRow(intent.index ?? 0, count + 1);
  if (intent.type !== "move")
    return isRow(intent.index) && (intent.type !== "remove" || count > min);
  return isRow(intent.from) && isRow(intent.to) && intent.from !== intent.to;
}

export function createListModel(engine: Engine, id: string, settings: ListSettings): ListModel {
  const { form, adapter } = engine;
  let slots: Slot[] = [];
  let made = 0;
  const submits = (): number => adapter.state.submitCount;

  function slotsFor(count: number): Slot[] {
    while (slots.length < count) slots.push({ key: `${id}${made++}` });
    return slots.slice(0, count);
  }

  function complete(given: unknown = settings.newRow): unknown {
    const { name } = settings;
    const row = engine.settings
      ? blankRow(
          engine.settings.schema,
          name,
          valuesAbove(engine.settings, form.getValues, name),
          given,
        )
      : given;
    if (row === undefined) throw missingRowError(name);
    return row;
  }

  function apply(asked: ListIntent, isPressed?: boolean): boolean {
    const count = rowsOf(form, asked.name).length;
    if (settings.disabled || !isAllowed(asked, count, settings)) return false;
    const adds = asked.type === "insert" || asked.type === "replace";
    const intent = adds ? { ...asked, value: complete(asked.value) } : asked;
    const kept = slotsFor(count);
    const slot = { key: `${id}${made++}`, addedAt: submits() };
    slots = editList(kept, { ...intent, value: slot } as ListIntent) as Slot[];
    editRows(adapter, intent);
    model.last = { id: made, intent, count: slots.length, isPressed };
    adapter.watchers.wake(intent.name);
    return true;
  }

  const model: ListModel = {
    apply,
    configure: (latest) => void (settings = latest),
    keys: (count) => slotsFor(count).map(({ key }) => key),
    freshRows: () =>
      slots.flatMap(({ addedAt }, index) =>
        addedAt === submits() ? `${settings.name}.${index}` : [],
      ),
    edits: {
      append: (value) => apply({ type: "insert", name: settings.name, value }),
      insert: (index, value) => apply({ type: "insert", name: settings.name, index, value }),
      remove: (index) => apply({ type: "remove", name: settings.name, index }),
      move: (from, to) => apply({ type: "move", name: settings.name, from, to }),
      replace: (index, value) => apply({ type: "replace", name: settings.name, index, value }),
    },
  };
  return model;
}
