"use client";

import { Fragment, type ReactNode } from "react";
import { AutoBranch, AutoKeptValue, type AutoMembers, type AutoNode } from "formstead/core";
import { Button } from "../controls/button";
import { FormFieldArray } from "../parts/form-field-array";
import { FormFieldset } from "../parts/form-fieldset";
import { AutoControl } from "./auto-control";
import { OptionalGroup } from "./optional-group";

interface Place {
  /** The path of the value; empty for the whole form. */
  name: string;
  /** What Enter posts before scripts run, where a button of ours comes before the form's own. */
  defaultIntent: string | undefined;
}

interface AutoPartProps extends Place {
  node: AutoNode;
  /** A row's title, which labels the field that is the whole row. */
  rowTitle?: string;
}

/** One field, group or list. */
export function AutoPart({ node, name, rowTitle, defaultIntent }: AutoPartProps): ReactNode {
  const { override, description } = node;
  const field = { name, label: override.label ?? rowTitle ?? node.title, description };

  switch (node.type) {
    case "omitted":
      return <AutoKeptValue name={name} />;
    case "constant":
      return <input type="hidden" name={name} value={node.text} />;
    case "field":
      return <AutoControl node={node} {...field} />;
    case "list":
      return (
        <FormFieldArray
          {...field}
          rowLabel={node.rowLabel}
          newRow={node.newRow}
          defaultIntent={defaultIntent}
          {...override.props}
        >
          {(row) => {
            const place = { name: row.name, defaultIntent };
            return node.row.type === "group" ? (
              <AutoMemberParts members={node.row.members} {...place} />
            ) : (
              <AutoPart node={node.row} rowTitle={row.label} {...place} />
            );
          }}
        </FormFieldArray>
      );
    case "group": {
      const group = (
        <FormFieldset {...field} {...override.props}>
          <AutoMemberParts members={node.members} name={name} defaultIntent={defaultIntent} />
        </FormFieldset>
      );
      if (!node.newLevel) return group;
      return (
        <OptionalGroup node={node} name={name}>
          {group}
        </OptionalGroup>
      );
    }
  }
}

/** The fields of an object, and of the chosen branch of each union in it. */
export function AutoMemberParts({
  members,
  ...place
}: Place & { members: AutoMembers }): ReactNode {
  const draw = (node: AutoNode): ReactNode => (
    <AutoPart
      key={node.key}
      node={node}
      name={place.name ? `${place.name}.${node.key}` : node.key}
      defaultIntent={place.defaultIntent}
    />
  );
  return (
    <>
      {members.fields.map(draw)}
      {members.unions.map((union) => (
        <Fragment key={union.tag.key}>
          {draw(union.tag)}
          <AutoBranch
            union={union}
            {...place}
            renderButton={(button) => (
              <Button {...button} variant="outline" size="sm" className="justify-self-start" />
            )}
          >
            {(branch) => <AutoMemberParts members={branch} {...place} />}
          </AutoBranch>
        </Fragment>
      ))}
    </>
  );
}
