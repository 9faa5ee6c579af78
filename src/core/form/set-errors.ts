import type { FieldError } from "react-hook-form";
import type { FormStore } from "./store";

/** Where the error of `name` itself is kept: under `root` once its members may have errors too. */
function ownPath({ form }: FormStore, name: string): string {
  if (!name) return "root";
  const node = form.getErrors(name);
  return node && typeof node.type !== "string" ? `${name}.root` : name;
}

/** Sets or clears the error of one name, and leaves those beneath it. */
export function setOwnError(store: FormStore, name: string, error?: FieldError): void {
  const path = ownPath(store, name);
  if (error) store.form.setError(path, error);
  else store.form.clearErrors(path);
}
