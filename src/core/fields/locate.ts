import { chainOf, type MountedField } from "../chain/chain-state";
import { elementOf } from "../chain/focus";
import type { Adapter } from "../hook-form/adapter";
import { dotted, groupByName, nearest } from "../hook-form/names";
import { isDrawn, labelText, type Input } from "./dom";
import type { FieldRegistry, Group } from "./registry";

/**
 * Whether a field can be seen. A concealed one is mounted and out of sight: in a closed section, on
 * another tab or step, or in a hidden Activity. A field in a hidden branch has no errors to place.
 */
export type Presence = "visible" | "concealed" | "unmounted";

/** The field, group or input that stands for a name on the page. */
export interface Location {
  /** Its own name, which may lie above the one that was asked for. */
  name: string;
  presence: Presence;
  field?: MountedField;
  element?: HTMLElement | null;
}

function locateField(field: MountedField, canTell: boolean): Location {
  const element = field.isGroup ? (field as Group).box : elementOf(field);
  // A control may be hidden on purpose, behind a label or a button that works it.
  const isSeen =
    !canTell ||
    !element ||
    isDrawn(element) ||
    (!field.isGroup && isDrawn(field.label?.() ?? element.parentElement));
  return { name: field.name, presence: isSeen ? "visible" : "concealed", field, element };
}

/** Gives a function that finds the place of any name, as the page is now. */
export function createLocator(adapter: Adapter, fields: FieldRegistry): (name: string) => Location {
  const mounted = chainOf(adapter.form.control).fields;
  // In a form that is itself out of sight, no field is more concealed than another.
  const canTell =
    !fields.element || isDrawn(fields.element) || isDrawn(fields.element.parentElement);
  let inputs: Map<string, { input: Input }[]> | undefined;

  function inputNamed(name: string): HTMLElement | undefined {
    inputs ??= groupByName(
      fields
        .inputs()
        .flatMap((input) => (input.type === "hidden" ? [] : { name: dotted(input.name), input })),
    );
    return inputs.get(name)?.[0]?.input ?? fields.registrations?.inputOf(name);
  }

  function locateExactly(name: string): Location | undefined {
    const named = mounted.named(name).map((field) => locateField(field, canTell));
    const best =
      named.find(({ presence, element }) => presence === "visible" && element) ?? named[0];
    if (best) return best;
    const [asleep] = fields.recordsOf(name);
    if (asleep) return { name, presence: "concealed", element: asleep.element };
    const element = inputNamed(name);
    const label = (): HTMLElement | null => (element as Input).labels?.[0] ?? null;
    return element && locateField({ name, element, label }, canTell);
  }

  return (name) => nearest(name, locateExactly) ?? { name, presence: "unmounted" };
}

/** The words that name a field for the person, if the page has or had any. */
export function labelAt(
  { name, field, element }: Location,
  fields: FieldRegistry,
): string | undefined {
  return (
    labelText(field?.label?.()) ??
    fields.lastLabelOf(name) ??
    element?.getAttribute("aria-label") ??
    undefined
  );
}
