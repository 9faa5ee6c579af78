import type { RefObject } from "react";
import type { Focusable, MountedField } from "./chain-state";

/** A FormItem's element, from which its parts are looked up. */
export type Box = RefObject<HTMLElement | null>;

/** Where a control, a label or a message can be found. */
export interface Place {
  type: string;
  id: string;
  box: Box | undefined;
  /** For a control: it has the field's name and no ref, which rules out `register`. */
  isControlled?: boolean;
}

/**
 * Parts are found by id and not by ref: many controls give their ref to a wrapper, or take none.
 * A part may be in its item's shadow root, or in a portal outside it.
 */
export function findPart(id: string, box?: Box, field?: MountedField): HTMLElement | null {
  const near = box?.current ?? asElement(field?.own);
  const root = near?.getRootNode() as Partial<Document> | undefined;
  return root?.getElementById?.(id) ?? (near?.ownerDocument ?? document).getElementById(id);
}

/** Not `instanceof`, which fails for an element of another frame. */
export function asElement(value: unknown): HTMLElement | undefined {
  return (value as Node | null | undefined)?.nodeType === 1 ? (value as HTMLElement) : undefined;
}

/** A mounted FormField. It finds its elements only when asked, so they are never stale. */
export class ChainField implements MountedField {
  name: string;
  own: Focusable | null = null;
  offerFocus: (() => void) | undefined;
  private places: Place[] = [];

  constructor(name: string) {
    this.name = name;
  }

  /** Each choice of a group may have a FormControl too; the outermost stands for the field. */
  get element(): HTMLElement | null {
    const [first = null, ...others] = this.findAll("control");
    return others.reduce((outer, other) => (other.contains(outer) ? other : outer), first);
  }

  label(): HTMLElement | null {
    return this.findAll("label")[0] ?? null;
  }

  message(): HTMLElement | null {
    return this.findAll("message")[0] ?? null;
  }

  /** Returns a function that takes the place away again. */
  addPlace(place: Place): () => void {
    this.places = this.places.concat(place);
    return () => void (this.places = this.places.filter((other) => other !== place));
  }

  /** Whether an input here may be `register`ed. React Hook Form reads its value from its ref. */
  mayBeRegistered(): boolean {
    if (this.places.some((place) => place.isControlled)) return false;
    const { element } = this;
    const around = this.places[0]?.box?.current ?? element?.parentElement;
    // Other hidden inputs are those with which a custom control posts its value.
    const inputs = around?.querySelectorAll("[name]:not([type=hidden],[aria-hidden])") ?? [];
    return [element, ...Array.from(inputs)].some(
      (input) => input?.getAttribute("name") === this.name,
    );
  }

  private findAll(type: string): HTMLElement[] {
    return this.places.flatMap((place) =>
      place.type === type ? (findPart(place.id, place.box, this) ?? []) : [],
    );
  }
}
