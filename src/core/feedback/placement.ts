import type { NamedMessage } from "../chain/error-messages";
import { chainOf, type MountedField } from "../chain/chain-state";
import { byPageOrder, elementOf, hasFocus } from "../chain/focus";
import { isDrawn } from "../fields/dom";
import { canTellSight, createLocator, type Location } from "../fields/locate";
import type { FieldRegistry } from "../fields/registry";
import type { Adapter } from "../hook-form/adapter";
import { allErrors } from "../hook-form/errors";
import { isRelated } from "../hook-form/names";

export interface PlacedError extends NamedMessage {
  /** Where its field is. An error of the whole form has no place. */
  place?: Location;
}

/** A mounted FormError or FormErrorSummary, either of which shows what no field does. */
export interface ErrorPart {
  summary?: { current: HTMLElement | null };
}

export interface Placed {
  errors: PlacedError[];
  /** What each group shows: its own errors, and those beneath it that no field does. */
  byGroup: Map<MountedField, string[]>;
  hasSummary: boolean;
  hasErrorPart: boolean;
}

/** Works out which part shows each error: once for all the parts, after React has drawn a change. */
export interface Placement {
  /** Missing until the form has mounted. */
  readonly current: Placed | undefined;
  subscribe: (wake: () => void) => () => void;
  refresh: () => Placed;
  /** Drops the refresh that is due, for a caller who is about to ask for one. */
  cancelRefresh: () => void;
  addPart: (part: ErrorPart) => () => void;
  summary: () => HTMLElement | null | undefined;
}

export function isUnseen({ place }: PlacedError): boolean {
  return place?.presence !== "visible";
}

/** Errors in the order of the page, after those that have no control. */
export function inPageOrder(errors: PlacedError[]): PlacedError[] {
  return [...errors].sort((first, second) => {
    const [a, b] = [first.place?.element, second.place?.element];
    if (!a || !b || a === b) return Number(!!a) - Number(!!b);
    return byPageOrder(a, b);
  });
}

export function createPlacement(adapter: Adapter, fields: FieldRegistry): Placement {
  const { form } = adapter;
  const mounted = chainOf(form.control).fields;
  const listeners = new Set<() => void>();
  const parts = new Set<ErrorPart>();
  let current: Placed | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The names whose errors may have changed since the last refresh. `""` stands for all. */
  const changed = new Set([""]);

  /** A form may have a summary on each step or tab, of which only one is drawn. */
  function drawnSummary(): HTMLElement | undefined {
    const elements = [...parts].flatMap((part) => part.summary?.current ?? []);
    return canTellSight(fields) ? elements.find(isDrawn) : elements[0];
  }

  const summaryPart = (): ErrorPart | undefined => [...parts].find((part) => part.summary);

  function refresh(): Placed {
    changed.clear();
    const all = allErrors(form);
    const hasSummary = !!summaryPart();
    const hasErrorPart = parts.size > 0;
    const staysEmpty = !all.length && current?.errors.length === 0;
    if (staysEmpty && current?.hasSummary === hasSummary && current.hasErrorPart === hasErrorPart) {
      return current;
    }
    const locate = all.length ? createLocator(adapter, fields) : undefined;
    const errors = all.map(({ name, message, type }) => ({
      name,
      message,
      type,
      place: name ? locate?.(name) : undefined,
    }));
    const byGroup = new Map<MountedField, string[]>();
    for (const { place, message } of errors) {
      const group = place?.field;
      if (group?.isGroup) byGroup.set(group, [...(byGroup.get(group) ?? []), message]);
    }
    current = { errors, byGroup, hasSummary, hasErrorPart };
    for (const wake of listeners) wake();
    return current;
  }

  /** A field that can be seen shows its own errors, so that no other part need hear of them. */
  function concernsOnlyItsField(name: string): boolean {
    if (!fields.isField(name)) return false;
    const wasElsewhere = current?.errors.some(
      (error) =>
        (isUnseen(error) || error.place?.field?.isGroup) &&
        error.name &&
        isRelated(error.name, name),
    );
    if (wasElsewhere) return false;
    // Asking whether it is drawn makes the browser work out its styles, so that comes last.
    return (
      !form.getErrors(name) ||
      mounted.named(name).some((field) => hasFocus(elementOf(field))) ||
      createLocator(adapter, fields)(name).presence === "visible"
    );
  }

  function isSummaryStale(): boolean {
    if (!summaryPart()) return false;
    const [listed, all] = [current?.errors ?? [], allErrors(form)];
    return (
      all.length !== listed.length ||
      all.some(({ name, message }, i) => name !== listed[i]!.name || message !== listed[i]!.message)
    );
  }

  function schedule(name = ""): void {
    changed.add(name);
    if (!listeners.size) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!changed.size) return;
      if (isSummaryStale() || ![...changed].every(concernsOnlyItsField)) refresh();
      changed.clear();
    });
  }

  adapter.on((event) => {
    // An edit can only reveal or conceal errors. A new one comes with an event of its own.
    if (event.type === "edit" && current?.errors.length === 0) return;
    schedule("name" in event ? event.name : "");
  });
  fields.onChange(() => schedule());

  return {
    get current() {
      return current;
    },
    subscribe(wake) {
      listeners.add(wake);
      if (changed.has("")) refresh();
      return () => void listeners.delete(wake);
    },
    refresh,
    cancelRefresh() {
      clearTimeout(timer);
      timer = undefined;
    },
    addPart(part) {
      parts.add(part);
      schedule();
      return () => {
        parts.delete(part);
        schedule();
      };
    },
    summary: drawnSummary,
  };
}
