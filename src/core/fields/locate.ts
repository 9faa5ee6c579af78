import { chainOf, type MountedField } from "../chain/chain-state";
import { elementOf } from "../chain/focus";
import type { Adapter } from "../hook-form/adapter";
import { dotted, groupByName, nearest } from "../hook-form/names";
import { closest, isDrawn, labelText, type Input } from "./dom";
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

/** A collapsed section may keep its fields laid out, and only make them inert. */
function isInReach(element: Element | null | undefined): boolean {
  return isDrawn(element) && !closest(element!, "[inert]");
}

function locateField(field: MountedField, canTell: boolean, isBare = false): Location {
  const element = field.isGroup ? (field as Group).box : elementOf(field);
  // A control may be hidden on purpose, behind a label or a button that works it.
  const isSeen =
    !canTell ||
    !element ||
    isInReach(element) ||
    (!field.isGroup && isInReach(field.label?.() ?? (isBare ? null : element.parentElement)));
  return { name: field.name, presence: isSeen ? "visible" : "concealed", field, element };
}

/** In a form that is itself out of sight, or in jsdom, no part is more concealed than another. */
export function canTellSight({ element }: FieldRegistry): boolean {
  if (!element) return isDrawn(globalThis.document?.body);
  return isInReach(element) || isInReach(element.parentElement);
}

/** Gives a function that finds the place of any name, as the page is now. */
export function createLocator(adapter: Adapter, fields: FieldRegistry): (name: string) => Location {
  const mounted = chainOf(adapter.form.control).fields;
  const canTell = canTellSight(fields);
  let bracketed: MountedField[] | undefined;
  let inputs: Map<string, { input: Input }[]> | undefined;

  function inputNamed(name: string): HTMLElement | undefined {
    inputs ??= groupByName(
      fields
        .inputs()
        .flatMap((input) => (input.type === "hidden" ? [] : { name: dotted(input.name), input })),
    );
    return inputs.get(name)?.[0]?.input ?? fields.registrations?.inputOf(name);
  }

  function fieldsNamed(name: string): readonly MountedField[] {
    const named = mounted.named(name);
    if (named.length) return named;
    // An error's name has dots where that of its field may have brackets.
    bracketed ??= [...mounted].filter((field) => field.name.includes("["));
    return bracketed.filter((field) => dotted(field.name) === name);
  }

  function locateExactly(name: string): Location | undefined {
    const named = fieldsNamed(name).map((field) => locateField(field, canTell));
    const best =
      named.find(({ presence, element }) => presence === "visible" && element) ?? named[0];
    if (best) return best;
    const [asleep] = fields.recordsOf(name);
    if (asleep) return { name, presence: "concealed", element: asleep.element };
    const element = inputNamed(name);
    const label = (): HTMLElement | null => (element as Input).labels?.[0] ?? null;
    return element && locateField({ name, element, label }, canTell, true);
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
