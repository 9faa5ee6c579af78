import type { ReactNode } from "react";
import type { FieldOption } from "../inputs/options";
import type { AutoControl } from "./control-kind";
import type { AutoComponent, AutoFieldOverride } from "./layout";

interface Placed {
  /** Its key in its parent; `*` for a row. */
  key: string;
  /** What it is called, as plain text. */
  title: string;
  /** The app's hint, else the schema's. */
  description: ReactNode;
  /** The app's entry in `fields`; empty if there is none. */
  override: AutoFieldOverride;
}

/** A value that one control holds. */
export interface AutoFieldNode extends Placed {
  type: "field";
  /** The control that suits its type. Missing only where the app draws the field. */
  control?: AutoControl;
  /** The app's component, where it has given one. */
  component?: AutoComponent;
  /** The app's options, else those of an enum, a boolean or a list of them. */
  options: readonly FieldOption<string>[];
  /** From `.meta({ format })`, else Zod's own: `email`, `json` and so on. */
  format?: string;
  /** Whether a blank is an answer to offer beside the options. */
  isClearable: boolean;
}

export interface AutoGroupNode extends Placed {
  type: "group";
  members: AutoMembers;
  /** Set where a schema that contains itself may stop: the value that a new level starts with. */
  newLevel?: object;
}

export interface AutoListNode extends Placed {
  type: "list";
  row: AutoNode;
  /** What one row is called. */
  rowLabel: string | undefined;
  /** What a new row holds, besides its blanks. */
  newRow: unknown;
}

/** A literal that leaves nothing to choose. */
export interface AutoConstantNode extends Placed {
  type: "constant";
  /** The text to post. */
  text: string;
}

/** A field that the app has left out. `AutoKeptValue` posts what it holds. */
export interface AutoOmittedNode extends Placed {
  type: "omitted";
}

/** What is drawn for one place in a schema. The outline of a recursive schema has cycles. */
export type AutoNode =
  AutoFieldNode | AutoGroupNode | AutoListNode | AutoConstantNode | AutoOmittedNode;

/** What an object holds. */
export interface AutoMembers {
  fields: AutoNode[];
  unions: AutoUnion[];
}

/** A discriminated union. `AutoBranch` draws its chosen branch. */
export interface AutoUnion {
  /** The field that chooses the branch. */
  tag: AutoNode;
  branches: AutoMembers[];
  /** The index of the branch that this value of the tag chooses; -1 for none. */
  branchIndex: (tagValue: unknown) => number;
}
