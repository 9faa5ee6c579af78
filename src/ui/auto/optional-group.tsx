"use client";

import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/button";
import { focusStyles } from "../controls/control-styles";
import { useStrings } from "../../core/settings/provider";
import { useHasScripts, useStore, useStoreValue } from "../../core/form/use-store";
import { HiddenField } from "../../core/form/zod-field";
import { cn } from "../cn";
import { listStrings } from "../../core/strings/list";
import { blankValues } from "../../schema/blank";
import type { Plan } from "../../schema/plan";
import { filledEntries, givenValue } from "./kept-value";

/** True inside the one blank level that a page without scripts holds ready. */
const SpareContext = createContext(false);

interface OptionalGroupProps {
  name: string;
  plan: Plan;
  title: string;
  /** The group. It is not rendered until it is wanted, since it holds another of these. */
  children: ReactNode;
}

/** Where an object that contains itself may stop, with a button that adds or removes a level. */
export function OptionalGroup({ name, plan, title, children }: OptionalGroupProps): ReactNode {
  "use no memo";
  const store = useStore("AutoFields");
  const { form } = store;
  const strings = useStrings(listStrings);
  const hasScripts = useHasScripts();
  const isInSpare = useContext(SpareContext);
  const [blank] = useState(() => blankValues(plan.core));
  const textOf = (value: unknown): string => filledEntries("", value).join("\n");
  const isFilled = useStoreValue(
    store,
    () => !["", textOf(blank)].includes(textOf(form.getValues(name) ?? {})),
    name,
  );
  // It stays open while its last field is emptied, and until the form is reset.
  const resets = useStoreValue(store, () => store.resets, name);
  const [choice, setChoice] = useState<{ resets: number; isOpen: boolean }>();
  const isChosen = choice?.resets === resets;
  if (isFilled && !(isChosen && choice.isOpen)) setChoice({ resets, isOpen: true });
  const isOpen =
    isFilled || (isChosen ? choice.isOpen : !!textOf(blank) && !!givenValue(store, name));

  const box = useRef<HTMLDivElement>(null);
  const isPressed = useRef(false);
  useEffect(() => {
    if (!isPressed.current) return;
    box.current
      ?.querySelector<HTMLElement>("input:not([type=hidden]),select,textarea,button")
      ?.focus();
    isPressed.current = false;
  });

  function toggle(): void {
    isPressed.current = true;
    form.clearErrors(name);
    form.setValue(name, isOpen ? null : blank, { shouldDirty: true });
    setChoice({ resets, isOpen: !isOpen });
  }

  // A level with defaults would post them, and so never count as left blank.
  const isSpare = !hasScripts && !isOpen && !isInSpare && !textOf(blank);
  return (
    <div
      data-slot="auto-optional"
      ref={box}
      className={cn(
        "grid gap-4 empty:hidden",
        isOpen && "border-0 border-s border-solid border-border ps-3",
      )}
    >
      {isOpen ? children : !isSpare && <HiddenField store={store} name={name} />}
      {hasScripts && (
        <Button
          type="button"
          variant="outline"
          size="sm"
          className="justify-self-start"
          onClick={toggle}
        >
          {isOpen ? strings.listRemove(title) : strings.listAdd(title)}
        </Button>
      )}
      {isSpare && (
        <details>
          <summary
            data-slot="auto-optional-summary"
            className={cn("mb-2 cursor-pointer rounded-sm text-sm font-medium", focusStyles)}
          >
            {strings.listAdd(title)}
          </summary>
          <SpareContext value={true}>{children}</SpareContext>
        </details>
      )}
    </div>
  );
}
