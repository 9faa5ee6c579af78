"use client";

import { useId, useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from "react";
import { listErrors } from "../chain/error-messages";
import { formStrings } from "../strings/form";
import { useStrings } from "../settings/provider";
import { notifyLayout, type FormStore } from "../form/store";
import { useLinkedId } from "../form/use-schema-extras";
import { addGroup, type Group } from "./group-errors";

export interface GroupParts {
  /** The id that the error summary links to. */
  id: string;
  /** The id of `message`, while it has something to say. */
  messageId?: string;
  message: ReactElement;
}

const errorsAt = ({ form }: FormStore, name?: string) =>
  name ? listErrors(form.getErrors(name), name) : [];

const ownMessages = (store: FormStore, name?: string): string[] =>
  errorsAt(store, name).flatMap((error) => (error.name === name ? error.message : []));

/** The error of a fieldset, a list or a row, and its place among the form's fields. */
export function useGroup(
  store: FormStore,
  name: string | undefined,
  box: RefObject<HTMLElement | null>,
): GroupParts {
  "use no memo";
  const ownId = useId();
  const { invalid } = useStrings(formStrings);
  const textOf = (messages: string[]): string =>
    [...new Set(messages.map((message) => message || invalid))].join("\n");
  const [text, setText] = useState(() => textOf(ownMessages(store, name)));
  const shown = useRef(text);
  // Without scripts, the summary takes an error in a list of choices or files to the list.
  const [isTarget] = useState(() =>
    errorsAt(store, name).some((error) => /^(\.\d+)?$/.test(error.name.slice(name!.length))),
  );
  const id = useLinkedId(store, isTarget ? name! : "") ?? ownId;

  useLayoutEffect(() => {
    if (!name) return;
    const group: Group = {
      name,
      isGroup: true,
      box: box.current,
      // With no error to show it must not take the focus that is meant for one of its fields.
      get element() {
        return shown.current || ownMessages(store, name).length ? box.current : null;
      },
      show(messages) {
        const next = textOf(messages);
        if (next === shown.current) return;
        setText((shown.current = next));
        notifyLayout(store);
      },
    };
    return addGroup(store, group);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `textOf` changes only with `invalid`
  }, [store, name, box, invalid]);

  const messageId = name && text ? `${id}-form-item-message` : undefined;
  return {
    id: `${id}-form-item`,
    messageId,
    message: (
      <p
        data-slot="form-group-message"
        id={messageId}
        aria-live={text && (store.chain.speaker ?? name) !== name ? "off" : "polite"}
        className="m-0 text-sm text-destructive whitespace-pre-line empty:absolute"
      >
        {name && text}
      </p>
    ),
  };
}
