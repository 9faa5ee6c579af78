"use client";

import { Fragment, type ComponentProps, type ReactNode } from "react";
import { joinName } from "../../schema/values";
import { serializeIntent } from "../../wire/intents";
import { INTENT_NAME } from "../../wire/names";
import { DefaultButton, useFieldSelector, useHasScripts } from "../form/index";
import { useStrings } from "../settings/provider";
import { autoFormStrings } from "../strings/auto";
import { AutoKeptValue } from "./kept-value";
import type { AutoMembers, AutoUnion } from "./outline-types";

export interface AutoBranchProps {
  /** A union from the outline. */
  union: AutoUnion;
  /** The name of the object that the union describes. */
  name: string;
  /** The intent that Enter posts before scripts run: that of the form's first submit button. */
  defaultIntent?: string;
  /** Draws the button that, without scripts, fetches the fields of another branch. */
  renderButton: (props: ComponentProps<"button">) => ReactNode;
  /** Draws the chosen branch. */
  children: (members: AutoMembers) => ReactNode;
}

const keysOf = ({ fields, unions }: AutoMembers): string[] => [
  ...fields.map(({ key }) => key),
  ...unions.flatMap(({ tag, branches }) => [tag.key, ...branches.flatMap(keysOf)]),
];

/** The fields of a union's chosen branch. Those of the others keep their text, and are ignored. */
export function AutoBranch(props: AutoBranchProps): ReactNode {
  const { union, name, defaultIntent, renderButton, children } = props;
  const strings = useStrings(autoFormStrings);
  const hasScripts = useHasScripts();
  const tagName = joinName(name, union.tag.key);
  const index = useFieldSelector({ name: tagName }, (form) =>
    union.branchIndex(form.getValues(tagName)),
  );
  const chosen = union.branches[index];
  const shown = new Set(chosen && keysOf(chosen));

  return (
    <>
      {!hasScripts && union.tag.type === "field" && (
        <>
          <DefaultButton intent={defaultIntent} />
          {renderButton({
            type: "submit",
            name: INTENT_NAME,
            value: serializeIntent({ type: "validate", name: tagName }),
            formNoValidate: true,
            children: strings.autoShowBranch,
          })}
          {[...new Set(union.branches.flatMap(keysOf))]
            .filter((key) => !shown.has(key))
            .map((key) => (
              <AutoKeptValue key={key} name={joinName(name, key)} />
            ))}
        </>
      )}
      {/* Two branches may give one name different rules, so each has fields of its own. */}
      <Fragment key={index}>{chosen && children(chosen)}</Fragment>
    </>
  );
}
