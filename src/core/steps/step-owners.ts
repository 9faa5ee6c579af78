import { chainOf, type MountedField } from "../chain/chain-state";
import { elementOf } from "../chain/focus";
import type { Group } from "../fields/registry";
import type { Engine } from "../form/engine";
import { dotted, nearest } from "../hook-form/names";

/** A step that is on the page and is not skipped. */
export interface MountedStep {
  name: string;
  label: string;
  element: HTMLElement;
  /** The names that its `Controller`s have registered. */
  claims: ReadonlySet<string>;
}

/** Which step each name belongs to, as the page is now. Steps are given by their index. */
export interface StepOwners {
  /** The step that draws a name. A group belongs to the last step that draws a part of it. */
  indexOf: (name: string) => number | undefined;
  /** The names that a step draws. */
  namesIn: (index: number) => string[];
  /** Whether a group has fields both in this step and in another. */
  isShared: (group: string, index: number) => boolean;
}

/** Any element of a field, to tell where on the page it is. */
export function anchorOf(field: MountedField): HTMLElement | null | undefined {
  if (field.isGroup) return (field as Group).box;
  return elementOf(field) ?? field.label?.() ?? field.message?.();
}

/** Each name on the page with an element of it. Hidden inputs are last, as they may be mere copies. */
function drawnNames({ form, fields }: Engine): [string, Element | null | undefined][] {
  const inputs = fields.inputs().filter((input) => input.localName !== "button");
  const named = (isHidden: boolean): [string, Element][] =>
    inputs
      .filter(({ type }) => (type === "hidden") === isHidden)
      .map((input) => [input.name, input]);
  return [
    ...named(false),
    ...[...chainOf(form.control).fields].map((field): [string, Element | null | undefined] => [
      field.name,
      anchorOf(field),
    ]),
    // The fields that sleep in a hidden Activity.
    ...[...fields.records].map(({ name, element }): [string, Element | null | undefined] => [
      name,
      element,
    ]),
    ...named(true),
  ];
}

export function findOwners(engine: Engine, steps: readonly MountedStep[]): StepOwners {
  const owners = new Map<string, number>();
  const spans = new Map<string, Set<number>>();
  const omitted = new Set(engine.fields.omittedNames());

  function add(name: string, index: number): void {
    if (index < 0 || owners.has(name) || omitted.has(name)) return;
    owners.set(name, index);
    nearest(name, (path) => void spans.set(path, (spans.get(path) ?? new Set()).add(index)));
  }

  for (const [name, element] of drawnNames(engine)) {
    const index = element ? steps.findIndex((step) => step.element.contains(element)) : -1;
    add(dotted(name), index);
  }
  steps.forEach(({ claims }, index) => claims.forEach((name) => add(name, index)));

  return {
    indexOf(given) {
      const name = dotted(given);
      const span = spans.get(name);
      return span ? Math.max(...span) : nearest(name, (path) => owners.get(path));
    },
    namesIn: (index) => [...owners.keys()].filter((name) => owners.get(name) === index),
    isShared(group, index) {
      const span = spans.get(dotted(group));
      return !!span?.has(index) && span.size > 1;
    },
  };
}
