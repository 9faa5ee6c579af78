"use client";

import { createContext, Fragment, useContext, type Context, type ReactNode } from "react";
import { Button } from "../controls/button";
import { DefaultButton } from "../../core/lists/unseen-parts";
import { useStrings } from "../../core/settings/provider";
import { useHasScripts, useStore, useStoreValue } from "../../core/form/use-store";
import { autoFormStrings } from "../../core/strings/auto";
import { chosenBranch } from "../../schema/find";
import { joinName } from "../../schema/values";
import { serializeIntent } from "../../wire/intents";
import { INTENT_NAME } from "../../wire/names";
import { KeptValue } from "./kept-value";
import type { Members, Union } from "./outline-types";

/** What Enter posts before scripts run, where a button of ours comes before the form's own. */
export const DefaultIntentContext: Context<string | undefined> = createContext<string | undefined>(
  undefined,
);

interface AutoBranchProps {
  union: Union;
  /** The name of the object that the union describes. */
  name: string;
  draw: (members: Members) => ReactNode;
}

const keysOf = ({ fields, unions }: Members): string[] => [
  ...fields.map(({ key }) => key),
  ...unions.flatMap(({ tag, branches }) => [tag.key, ...branches.flatMap(keysOf)]),
];

/** The fields of a union's chosen branch. Those of the others keep their text, and are ignored. */
export function AutoBranch({
  union: { plan, tag, branches },
  name,
  draw,
}: AutoBranchProps): ReactNode {
  const store = useStore("AutoFields");
  const strings = useStrings(autoFormStrings);
  const defaultIntent = useContext(DefaultIntentContext);
  const hasScripts = useHasScripts();
  const tagName = joinName(name, tag.key);
  const index = useStoreValue(
    store,
    () => plan.branches!.indexOf(chosenBranch(plan, { [tag.key]: store.form.getValues(tagName) })!),
    tagName,
  );
  const chosen = branches[index];
  const shown = new Set(chosen && keysOf(chosen));

  return (
    <>
      {!hasScripts && tag.type === "field" && (
        <>
          <DefaultButton intent={defaultIntent} />
          <Button
            type="submit"
            name={INTENT_NAME}
            value={serializeIntent({ type: "validate", name: tagName })}
            formNoValidate
            variant="outline"
            size="sm"
            className="justify-self-start"
          >
            {strings.autoShowBranch}
          </Button>
          {[...new Set(branches.flatMap(keysOf))]
            .filter((key) => !shown.has(key))
            .map((key) => (
              <KeptValue key={key} name={joinName(name, key)} />
            ))}
        </>
      )}
      {/* Two branches may give one name different rules, so each has fields of its own. */}
      <Fragment key={index}>{chosen && draw(chosen)}</Fragment>
    </>
  );
}
