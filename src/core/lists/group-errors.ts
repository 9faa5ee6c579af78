import { flushSync } from "react-dom";
import type { MountedField } from "../chain/chain-state";
import { focusField, invalidFields } from "../chain/focus";
import { listen } from "../form/listen";
import { errorsWithFields, isField } from "../form/placed-errors";
import type { FormStore } from "../form/store";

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

/** Under plain `useForm`, React Hook Form moves focus only for the errors of fields that it knows. */
function focusFirstGroup({ chain, errorParts }: FormStore): void {
  const invalid = invalidFields(chain);
  const hasSummary = [...errorParts].some((part) => part.summary);
  if (invalid[0] && invalid.every((field) => field.isGroup) && !hasSummary) focusField(invalid[0]);
}

function watch(store: FormStore): Groups {
  const all = new Set<Group>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let submits = store.state.submitCount ?? 0;

  function update(): void {
    timer = undefined;
    const messages = new Map<MountedField | undefined, string[]>();
    for (const { name, message, field } of errorsWithFields(store)) {
      if (!all.has(field as Group) || hasInput(field as Group, name)) continue;
      messages.set(field, [...(messages.get(field) ?? []), message]);
    }
    // At once, so that the message is there to be read when focus arrives.
    flushSync(() => all.forEach((group) => group.show(messages.get(group) ?? [])));
    const { submitCount = 0 } = store.state;
    if (submitCount > submits && !store.zod) focusFirstGroup(store);
    submits = submitCount;
  }

  // After React has drawn the change, when it is known which fields there are.
  const schedule = (): void => void (timer ??= setTimeout(update));
  const stop = listen(store, { wake: (name) => (name && isField(store, name)) || schedule() });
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
