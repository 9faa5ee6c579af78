"use client";

import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type MouseEvent,
} from "react";
import { announce } from "../chain/announce";
import { hasFocus } from "../chain/focus";
import type { Engine } from "../form/engine";
import { useEngine } from "../form/use-engine";
import { useStableCallback } from "../inputs/support/use-stable-callback";
import { useStrings } from "../settings/provider";
import { draftStrings } from "../strings/saving";
import type { Outcome } from "../submit/submit-state";
import { keepDraft, type DraftKeeper, type DraftNews, type DraftStatus } from "./draft-keeper";
import type { DraftStorage } from "./storage";

export interface FormDraftOptions {
  /** Names the draft. Put the ids of the record and of the signed-in person in it. */
  storageKey: string;
  /** Where drafts are kept. Its methods may return promises. @default localStorage */
  storage?: DraftStorage;
  /** How many milliseconds a draft lasts after its last edit. @default seven days */
  maxAge?: number;
  /** Names to leave out besides secrets and files. `people.*.phone` covers every row. */
  exclude?: readonly string[];
  /** The form's `control`, for use outside its FormRoot. */
  control?: object;
}

export interface FormDraftProps extends FormDraftOptions, Omit<ComponentProps<"div">, "children"> {}

export interface FormDraftState {
  status: DraftStatus;
  /** When the draft that is restored or offered was last edited. */
  savedAt?: Date;
  /** Puts an offered draft into the form. */
  restore: () => void;
  /** Throws the draft away. If it is in the form, the form is reset. */
  discard: () => void;
  /** Your props and the wiring, for the box around the notice. */
  draftProps: ComponentProps<"div">;
  /** For the notice's text. Keep it mounted while it is empty, so that it is announced. */
  messageProps: ComponentProps<"p">;
  /** For a button, while there is a draft to restore. */
  restoreProps?: ComponentProps<"button">;
  /** For a button, while there is a draft to discard. */
  discardProps?: ComponentProps<"button">;
}

const SEVEN_DAYS_MS = 7 * 24 * 60 * 60 * 1000;
const NO_NEWS: DraftNews = { status: "none" };

/** How the server's reply ended, if the form was first drawn with one. */
function firstReplyOf({ submission, adapter }: Engine): Outcome | undefined {
  const { status } = submission.state;
  return status === "submitting" || adapter.state.submitCount ? undefined : status;
}

/** The pressed button is about to go, so focus moves to the first field that can take it. */
function focusFirstField({ fields }: Engine): void {
  fields.inputs().some((input) => {
    if (input.tabIndex >= 0) input.focus({ preventScroll: true });
    return hasFocus(input);
  });
}

/** FormDraft's behaviour, for a notice of your own. */
export function useFormDraft({
  storageKey,
  storage,
  maxAge = SEVEN_DAYS_MS,
  exclude = [],
  control,
  ...props
}: FormDraftProps): FormDraftState {
  const engine = useEngine("FormDraft", control);
  if (!storageKey) throw new Error('FormDraft needs a name: <FormDraft storageKey="sign-up" />.');
  const strings = useStrings(draftStrings);
  const [{ status, draft }, onNews] = useState(NO_NEWS);
  const [first] = useState(() => ({ storageKey, reply: firstReplyOf(engine) }));
  const keeper = useRef<DraftKeeper>(undefined);
  // A storage written inline is a new object in each render, and must not open the draft again.
  const readProps = useStableCallback(() => ({ storageKey, storage, maxAge, exclude }));

  useEffect(() => {
    engine.adapter.open();
    const reply = storageKey === first.storageKey ? first.reply : undefined;
    const opened = keepDraft(engine, {
      ...readProps(),
      reply,
      exclude: () => readProps().exclude,
      isCurrent: () => readProps().storageKey === storageKey,
      onNews,
    });
    keeper.current = opened;
    return () => {
      opened.close();
      onNews(NO_NEWS);
    };
  }, [engine, storageKey, first, readProps]);
  // By the time that the effect above ends, the form may already hold another record.
  useLayoutEffect(() => () => keeper.current?.flush(), [engine, storageKey]);

  const restore = (): void => keeper.current?.restore();
  const discard = (): void => keeper.current?.discard();
  function onRestore(): void {
    restore();
    focusFirstField(engine);
  }
  function onDiscard({ currentTarget }: MouseEvent<HTMLButtonElement>): void {
    announce(currentTarget, strings.draftDiscarded);
    discard();
    // Once the form has been drawn again, which may show other fields.
    setTimeout(() => focusFirstField(engine));
  }

  const { draftRestored, draftIncomplete } = strings;
  const messages = {
    none: undefined,
    restored: draft?.incomplete ? `${draftRestored} ${draftIncomplete}` : draftRestored,
    conflict: strings.draftConflict,
    sent: strings.draftSent,
    unavailable: strings.draftUnavailable,
  };
  const draftProps = { "data-slot": "form-draft", "data-state": status, ...props };
  const messageProps = {
    "data-slot": "form-draft-message",
    role: "status",
    children: messages[status],
  };
  const restoreProps = {
    "data-slot": "form-draft-restore",
    type: "button" as const,
    onClick: onRestore,
    children: strings.draftRestore,
  };
  const discardProps = {
    "data-slot": "form-draft-discard",
    type: "button" as const,
    onClick: onDiscard,
    children: strings.draftDiscard,
  };
  const isQuestion = status === "conflict" || status === "sent";
  return {
    status,
    savedAt: draft && new Date(draft.savedAt),
    restore,
    discard,
    draftProps,
    messageProps,
    restoreProps: isQuestion ? restoreProps : undefined,
    discardProps: draft && discardProps,
  };
}
