import { elementOf } from "../chain/focus";
import { planAt } from "../../schema/find";
import { childrenOf } from "../../schema/plan";
import { allErrors, placedErrors } from "./placed-errors";
import { itemIdOf } from "./root-context";
import type { FormStore } from "./store";

export interface Entry {
  name: string;
  message: string;
  /** The id of the control. An error of the whole form has none. */
  target?: string;
  /** The field's label, where the message alone does not say which field is meant. */
  label?: string;
}

function unique(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [`${entry.target} ${entry.message}`, entry])).values()];
}

function labelFor(element: HTMLElement, message: string): string | undefined {
  // Not `element.labels`, which searches the whole page for each control.
  const item = element.closest("[data-slot=form-item]");
  const text = item?.querySelector("[data-slot=form-label]")?.firstChild?.textContent?.trim();
  return text && !message.toLowerCase().includes(text.toLowerCase()) ? text : undefined;
}

/** The summary's entries, from the controls on the page. */
export function readEntries(store: FormStore): Entry[] {
  if (!store.hasFailed) return [];
  return unique(
    placedErrors(store).map(({ name, message, field }) => {
      const element = field && (field.element ?? elementOf(field));
      return {
        name,
        message,
        ...(element && { target: element.id || name, label: labelFor(element, message) }),
      };
    }),
  );
}

/** The name of the field that shows an error: for an item of a list of choices, the list's. */
function ownerOf({ zod }: FormStore, name: string): string {
  const list = name.replace(/\.\d+$/, "");
  const plan = zod && list !== name ? planAt(zod.schema, list) : undefined;
  const item = plan && childrenOf(plan).item;
  return item?.options || item?.kind === "file" ? list : name;
}

/** The entries for the server's HTML, which links to ids that follow from the names. */
export function guessEntries(store: FormStore, rootId: string | undefined): Entry[] {
  return unique(
    allErrors(store).map(({ name, message }) => ({
      name,
      message,
      target: name ? `${itemIdOf(rootId, ownerOf(store, name))}-form-item` : undefined,
    })),
  );
}
