"use client";

import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from "react";
import {
  OmittedField,
  useFieldSelector,
  useFormMethods,
  useHasScripts,
  useResetCount,
  useSchemaSettings,
} from "../form/index";
import { useStrings } from "../settings/provider";
import { listStrings } from "../strings/list";
import { filledEntries, givenValue } from "./given-values";
import type { AutoGroupNode } from "./outline-types";

/** True inside the one blank level that a page without scripts holds ready. */
const SpareContext = createContext(false);

export interface AutoOptionalLevel {
  /**
   * `"open"`: draw `content`. `"closed"`: `content` draws nothing, and keeps the level out of the
   * post. `"spare"`: there are no scripts, so draw `content` in a `<details>` called `toggleText`.
   */
  state: "open" | "closed" | "spare";
  content: ReactNode;
  /** "Add manager", or "Remove manager". */
  toggleText: string;
  /** Adds or removes the level. Missing until scripts run. */
  toggle: (() => void) | undefined;
  /** Goes on the element around the content and the button, in which focus moves. */
  ref: RefObject<HTMLDivElement | null>;
}

const textOf = (value: unknown): string => filledEntries("", value).join("\n");

/** Where an object that contains itself may stop. `fields` is not rendered until it is wanted. */
export function useAutoOptionalLevel(
  { title, newLevel }: AutoGroupNode,
  name: string,
  fields: ReactNode,
): AutoOptionalLevel {
  "use no memo";
  const form = useFormMethods();
  const settings = useSchemaSettings();
  const strings = useStrings(listStrings);
  const hasScripts = useHasScripts();
  const isInSpare = useContext(SpareContext);
  const defaultsText = textOf(newLevel);
  const isFilled = useFieldSelector(
    { name },
    () => !["", defaultsText].includes(textOf(form.getValues(name) ?? {})),
  );
  // It stays open while its last field is emptied, and until the form is reset.
  const resets = useResetCount({ name });
  const [choice, setChoice] = useState<{ resets: number; isOpen: boolean }>();
  const chosen = choice?.resets === resets ? choice.isOpen : undefined;
  if (isFilled && !chosen) setChoice({ resets, isOpen: true });
  const wasGivenAsDefaults = !!defaultsText && !!givenValue(settings, name);
  const isOpen = isFilled || (chosen ?? wasGivenAsDefaults);

  const ref = useRef<HTMLDivElement>(null);
  const isPressed = useRef(false);
  useEffect(() => {
    if (!isPressed.current) return;
    ref.current
      ?.querySelector<HTMLElement>("input:not([type=hidden]),select,textarea,button")
      ?.focus();
    isPressed.current = false;
  });

  function toggle(): void {
    isPressed.current = true;
    form.clearErrors(name);
    form.setValue(name, isOpen ? null : newLevel, { shouldDirty: true });
    setChoice({ resets, isOpen: !isOpen });
  }

  // A level with defaults would post them, and so never count as left blank.
  const canBeSpare = !hasScripts && !isInSpare && !defaultsText;
  const state = isOpen ? "open" : canBeSpare ? "spare" : "closed";
  const contents = {
    open: fields,
    spare: <SpareContext value={true}>{fields}</SpareContext>,
    closed: <OmittedField name={name} />,
  };
  return {
    state,
    content: contents[state],
    toggleText: isOpen ? strings.listRemove(title) : strings.listAdd(title),
    toggle: hasScripts ? toggle : undefined,
    ref,
  };
}
