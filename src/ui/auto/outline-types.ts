import type { Plan } from "../../schema/plan";
import type { Control } from "./control-kind";
import type { AutoComponent, AutoFieldOverride } from "./types";

interface Placed {
  /** Its key in its parent; `*` for a row. */
  key: string;
  plan: Plan;
  override: AutoFieldOverride;
}

export interface FieldNode extends Placed {
  type: "field";
  control?: Control;
  /** The app's component, where it has given one. */
  component?: AutoComponent;
}

export interface GroupNode extends Placed {
  type: "group";
  members: Members;
  /** It is where a schema that contains itself may stop, so it is drawn only when wanted. */
  mayEnd?: boolean;
}

export interface ListNode extends Placed {
  type: "list";
  row: OutlineNode;
}

export interface UnseenNode extends Placed {
  /** A field that the app has left out, or a literal that leaves nothing to choose. */
  type: "omitted" | "constant";
}

/** What is drawn for one place in a schema. The outline of a recursive schema has cycles. */
export type OutlineNode = FieldNode | GroupNode | ListNode | UnseenNode;

export interface Members {
  fields: OutlineNode[];
  unions: Union[];
}

export interface Union {
  plan: Plan;
  /** The field that chooses the branch. */
  tag: OutlineNode;
  /** In the order of `plan.branches`. */
  branches: Members[];
}
