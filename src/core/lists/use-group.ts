"use client";

import {
  useContext,
  useId,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ComponentProps,
  type RefObject,
} from "react";
import { chainOf } from "../chain/chain-state";
import { useLinkedId } from "../feedback/use-linked-id";
import type { Group } from "../fields/registry";
import { RootContext } from "../fields/root-context";
import type { Engine } from "../form/engine";
import { useHasScripts } from "../form/use-engine";
import { errorsWithin } from "../hook-form/errors";
import { useStrings } from "../settings/provider";
import { formStrings } from "../strings/form";

export interface GroupState {
  /** The id that the error summary links to. */
  id: string;
  /** The id of the message, while it has something to say. */
  messageId?: string;
  messageProps: ComponentProps<"p">;
}

function ownMessages({ form }: Engine, name: string | undefined): string[] {
  if (!name) return [];
  return errorsWithin(form, name).flatMap((error) => (error.name === name ? error.message : []));
}

/** A group's entry among the form's fields. It lives with the component, so it follows a moved row. */
function createGroup(engine: Engine, box: RefObject<HTMLElement | null>): Group {
  return {
    name: "",
    isGroup: true,
    get box() {
      return box.current;
    },
    // With no error to show it must not take the focus that is meant for one of its fields.
    get element() {
      const isShowing = engine.feedback.placement.current?.byGroup.has(this);
      return isShowing || ownMessages(engine, this.name).length ? box.current : null;
    },
    label() {
      const id = box.current?.getAttribute("aria-labelledby");
      const title = id && (box.current?.getRootNode() as Document).getElementById(id);
      return title || (box.current?.querySelector("legend") ?? null);
    },
  };
}

/** The error of a fieldset, a list or a row, and its place among the form's fields. */
export function useGroup(
  engine: Engine,
  name: string | undefined,
  box: RefObject<HTMLElement | null>,
): GroupState {
  "use no memo";
  const { form, adapter, fields } = engine;
  const { placement } = engine.feedback;
  const ownId = useId();
  const { invalid } = useStrings(formStrings);
  const [{ group, first, isTarget }] = useState(() => ({
    group: createGroup(engine, box),
    first: ownMessages(engine, name),
    // Without scripts, the summary takes an error in a list of choices or files to the list.
    isTarget:
      !!name &&
      errorsWithin(form, name).some((error) => /^(\.\d+)?$/.test(error.name.slice(name.length))),
  }));
  const linkedId = useLinkedId(
    engine,
    useContext(RootContext),
    isTarget ? name! : "",
    !useHasScripts(),
  );
  const id = linkedId ?? ownId;

  useLayoutEffect(() => {
    adapter.open();
    return name ? fields.addGroup(Object.assign(group, { name })) : undefined;
  }, [adapter, fields, group, name]);

  // As text, so that the group renders only when its own messages change.
  const textOf = (messages: string[]): string =>
    [...new Set(messages.map((message) => message || invalid))].join("\n");
  const text = useSyncExternalStore(
    placement.subscribe,
    () => textOf(placement.current ? (placement.current.byGroup.get(group) ?? []) : first),
    () => textOf(first),
  );

  const messageId = name && text ? `${id}-form-item-message` : undefined;
  const isQuiet = text && (chainOf(form.control).speaker ?? name) !== name;
  const messageProps = {
    "data-slot": "form-group-message",
    id: messageId,
    "aria-live": isQuiet ? ("off" as const) : ("polite" as const),
    children: name && text,
  };
  return { id: `${id}-form-item`, messageId, messageProps };
}
