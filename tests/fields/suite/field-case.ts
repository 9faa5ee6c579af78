import type { ComponentType } from "react";
import type { ZodType } from "zod";

/** Describes one field to the behaviour suite, which names it `answer` and labels it "Answer". */
export interface FieldCase {
  Field: ComponentType<never>;
  /** Further props, such as `options`. */
  props?: object;
  /** Takes `first` and `second`. */
  schema: ZodType;
  /** Two values as the schema's input. `first` is the default; the person enters `second`. */
  first: unknown;
  second: unknown;
  /** What `read` gives for each of them, and for no value. */
  shows: { first: unknown; second: unknown; blank: unknown };
  /** What the page shows. By default, the control's `value`. */
  read?: () => unknown;
  /** The element with the field's name and description. By default, the one labelled "Answer". */
  control?: () => HTMLElement;
  /** Enters `second` by keyboard alone, over `first` or over nothing. The field has focus. */
  enter: () => Promise<unknown>;
  /** The same in the server's HTML. By default `enter`. */
  enterWithoutScripts?: () => Promise<unknown>;
  /** Tries to change a read-only field by pointer. By default a click on the control. */
  point?: () => Promise<unknown>;
  /** What `onValueChange` gets for `second`, if that is something else. */
  reports?: unknown;
  /** What a review shows for `second`. By default what `read` gives. */
  reviewed?: string[];
  /** The server's HTML cannot hold the value: a password or a file. */
  isWithheld?: boolean;
  /** Makes parsed values comparable, such as files. */
  comparable?: (value: never) => unknown;
}
