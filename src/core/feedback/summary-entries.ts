import { planAt } from "../../schema/find";
import { childrenOf } from "../../schema/plan";
import { itemIdOf } from "../fields/root-context";
import type { Engine } from "../form/engine";
import { allErrors } from "../hook-form/errors";
import { labelOf } from "./error-words";
import { inPageOrder, type PlacedError } from "./placement";

export interface Entry {
  name: string;
  message: string;
  /** The id of the control. An error of the whole form has none. */
  target?: string;
  label?: string;
  /** Nothing on the page stands for its field. */
  isUnmounted?: boolean;
}

export const keyOf = ({ name, message, target }: Entry): string => `${target ?? name} ${message}`;

function unique(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [keyOf(entry), entry])).values()];
}

/** The summary's entries, from the controls on the page. */
export function placedEntries(engine: Engine, errors: PlacedError[]): Entry[] {
  return unique(
    inPageOrder(errors).map((error) => {
      const { name, message, place } = error;
      if (!place) return { name, message };
      const label = labelOf(engine, error);
      if (place.presence === "unmounted") {
        const target = engine.feedback.canReveal() ? place.name : undefined;
        return { name, message, target, label, isUnmounted: true };
      }
      const control = place.field?.element ?? place.element;
      return { name, message, target: control?.id || place.name, label };
    }),
  );
}

/** The name of the field that shows an error: for an item of a list of choices, the list's. */
function fieldNameOf({ settings }: Engine, name: string): string {
  const list = name.replace(/\.\d+$/, "");
  const plan = settings && list !== name ? planAt(settings.schema, list) : undefined;
  const item = plan && childrenOf(plan).item;
  return item?.options || item?.kind === "file" ? list : name;
}

/** The entries for the server's HTML, which links to ids that follow from the names. */
export function servedEntries(engine: Engine, rootId: string | undefined): Entry[] {
  return unique(
    allErrors(engine.form).map(({ name, message }) => ({
      name,
      message,
      target: name ? `${itemIdOf(rootId, fieldNameOf(engine, name))}-form-item` : undefined,
    })),
  );
}
