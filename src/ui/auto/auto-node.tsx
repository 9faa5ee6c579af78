"use client";

import { Fragment, useContext, type ReactNode } from "react";
import { optionText } from "../fields/options";
import { FormFieldArray } from "../parts/form-field-array";
import { FormFieldset } from "../parts/form-fieldset";
import { joinName } from "../../schema/values";
import { AutoBranch, DefaultIntentContext } from "./auto-branch";
import { AutoControl } from "./auto-control";
import { KeptValue } from "./kept-value";
import { OptionalGroup } from "./optional-group";
import { metaText } from "./options";
import type { ListNode, Members, OutlineNode } from "./outline-types";
import { withUnanswered } from "./unanswered";
import { humanize, singularOf } from "./words";

interface AutoNodeProps {
  node: OutlineNode;
  name: string;
  /** A row's title, which labels the field that is the whole row. */
  rowTitle?: string;
}

function titleOf({ override, plan, key }: OutlineNode): string {
  if (typeof override.label === "string") return override.label;
  // A tuple's items count from 1, like rows.
  return metaText(plan, "title") ?? (/^\d$/.test(key) ? `${+key + 1}` : humanize(key));
}

function rowLabelOf(list: ListNode): string {
  const title = titleOf(list);
  // A title of the app's own may be in any language.
  const guess = list.key === "*" ? "" : title === humanize(list.key) ? singularOf(title) : title;
  return list.override.rowLabel ?? metaText(list.row.plan, "title") ?? guess;
}

/** The fields of an object, and of the chosen branch of each union in it. */
export function drawMembers({ fields, unions }: Members, name: string): ReactNode {
  const draw = (node: OutlineNode): ReactNode => (
    <AutoNode key={node.key} node={node} name={joinName(name, node.key)} />
  );
  return (
    <>
      {fields.map(draw)}
      {unions.map((union) => (
        <Fragment key={union.tag.key}>
          {draw(union.tag)}
          <AutoBranch union={union} name={name} draw={(members) => drawMembers(members, name)} />
        </Fragment>
      ))}
    </>
  );
}

/** One field, group or list. */
export function AutoNode({ node, name, rowTitle }: AutoNodeProps): ReactNode {
  const { plan, override } = node;
  const defaultIntent = useContext(DefaultIntentContext);
  const description = override.description ?? metaText(plan, "description");
  const words = { name, label: override.label ?? rowTitle ?? titleOf(node), description };

  switch (node.type) {
    case "omitted":
      return <KeptValue name={name} />;
    case "constant":
      return <input type="hidden" name={name} value={optionText(plan.options![0])} />;
    case "field":
      return <AutoControl node={node} {...words} />;
    case "list":
      return (
        <FormFieldArray
          {...words}
          rowLabel={rowLabelOf(node) || undefined}
          defaultIntent={defaultIntent}
          newRow={withUnanswered(node.row.plan, undefined)}
          {...override.props}
        >
          {(row) =>
            node.row.type === "group" ? (
              drawMembers(node.row.members, row.name)
            ) : (
              <AutoNode node={node.row} name={row.name} rowTitle={row.label} />
            )
          }
        </FormFieldArray>
      );
    case "group": {
      const group = (
        <FormFieldset {...words} {...override.props}>
          {drawMembers(node.members, name)}
        </FormFieldset>
      );
      if (!node.mayEnd) return group;
      return (
        <OptionalGroup name={name} plan={plan} title={titleOf(node)}>
          {group}
        </OptionalGroup>
      );
    }
  }
}
