import type { MountedField } from "../../chain/chain-state";
import { listen } from "../listen";
import { errorsWithFields } from "../placed-errors";
import type { FormStore } from "../store";

export interface Group extends MountedField {
  box?: HTMLElement | null;
  show: (messages: string[]) => void;
}

interface Groups {
  all: Set<Group>;
  schedule: () => void;
  stop: () => void;
}

const groupsByStore = new WeakMap<FormStore, Groups>();

/** An input from `register` is no part of the chain, and the app shows its error. */
function hasInput({ box }: Group, name: string): boolean {
  const input = (box as HTMLFieldSetElement | undefined)?.elements?.namedItem(name);
  return !!input && input.getAttribute?.("type") !== "hidden";
}

function watch(store: FormStore): Groups {
  const all = new Set<Group>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function update(): void {
    timer = undefined;
    const messages = new Map<MountedField | undefined, string[]>();
    for (const { name, message, field } of errorsWithFields(store)) {
      if (!all.has(field as Group) || hasInput(field as Group, name)) continue;
      messages.set(field, [...(messages.get(field) ?? []), message]);
    }
    for (const group of all) group.show(messages.get(group) ?? []);
  }

  // After React has drawn the change, when it is known which fields there are.
  const schedule = (): void => void (timer ??= setTimeout(update));
  const stop = listen(store, { wake: schedule });
  return { all, schedule, stop: () => (stop(), clearTimeout(timer)) };
}

/**
 * Gives a group its own errors, and those beneath it that no field shows. They are sorted out once
 * for all the groups of a form, so that many rows cost no more than one.
 */
export function addGroup(store: FormStore, group: Group): () => void {
  const groups = groupsByStore.get(store) ?? watch(store);
  groupsByStore.set(store, groups);
  groups.all.add(group);
  store.chain.fields.add(group);
  groups.schedule();
  return () => {
    groups.all.delete(group);
    store.chain.fields.delete(group);
    if (groups.all.size) return groups.schedule();
    groups.stop();
    groupsByStore.delete(store);
  };
}
