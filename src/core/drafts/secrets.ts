import { isSecret, isSecretField } from "../../schema/secrets";
import { isIndex, isWithin, splitName, toName } from "../../schema/values";
import { chainOf } from "../chain/chain-state";
import { elementOf } from "../chain/focus";
import type { Engine } from "../form/engine";

/** What may not be stored. */
export interface Secrets {
  has: (path: string[]) => boolean;
  stop: () => void;
}

const SECRET_AUTOCOMPLETE = [
  "current-password",
  "new-password",
  "one-time-code",
  "cc-number",
  "cc-csc",
];
const SECRET_INPUT = [
  "input[type=password]",
  "[data-secret]",
  ...SECRET_AUTOCOMPLETE.map((token) => `[autocomplete~=${token}]`),
].join();

/** Whether a control, or an input in it, says that it holds a secret. */
export function isSecretControl(element: Element | null | undefined): boolean {
  return !!(element?.matches(SECRET_INPUT) || element?.querySelector(SECRET_INPUT));
}

/** Whether the schema makes a name secret. With no schema, its words decide. */
export function isSecretName({ form, settings }: Engine, name: string): boolean {
  return settings
    ? isSecret(settings.schema, name, form.getValues())
    : splitName(name).some((key) => isSecretField(undefined, key, false));
}

/** Rows move, so what is secret in one row is secret in all. */
const patternOf = (path: string[]): string => toName(path.map((key) => (isIndex(key) ? "*" : key)));

/** A name stays secret for the life of the form, also once it is revealed or off the page. */
const seenSecrets = new WeakMap<Engine, Set<string>>();

/** Judges by the schema, by the name and by the input. Any one of them makes a secret. */
export function watchSecrets(engine: Engine, exclude: () => readonly string[]): Secrets {
  const { form, fields } = engine;
  const seen = seenSecrets.get(engine) ?? new Set<string>();
  seenSecrets.set(engine, seen);

  function scan(): void {
    const mounted = [...chainOf(form.control).fields].filter(({ isGroup }) => !isGroup);
    // A FormField's control need not have the field's name, nor be the input itself.
    const named = [
      ...fields.inputs().map((input) => [input.name, input] as const),
      ...mounted.map((field) => [field.name, elementOf(field)] as const),
    ];
    for (const [name, element] of named) {
      if (isSecretControl(element)) seen.add(patternOf(splitName(name)));
    }
  }

  const observer = new MutationObserver((records) => {
    const bringsSecret = (node: Node): boolean =>
      node.nodeType === node.ELEMENT_NODE && isSecretControl(node as Element);
    const isNews = ({ type, target, addedNodes }: MutationRecord): boolean =>
      (type === "attributes" ? [target] : [...addedNodes]).some(bringsSecret);
    if (records.some(isNews)) scan();
  });
  // The whole root, since a field may be drawn in a portal.
  const root = (fields.element ?? fields.inputs()[0])?.getRootNode() ?? document;
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ["type"] });
  scan();

  function has(path: string[]): boolean {
    const pattern = patternOf(path);
    if ([...seen].some((scope) => isWithin(pattern, scope))) return true;
    const isExcluded = (scope: string): boolean =>
      isWithin(pattern, scope) || isWithin(toName(path), scope);
    return exclude().some(isExcluded) || isSecretName(engine, toName(path));
  }

  return { has, stop: () => observer.disconnect() };
}
