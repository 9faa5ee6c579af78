import { get, type RegisterOptions, type UseFormReturn } from "react-hook-form";
import type { Adapter } from "./adapter";
import { dotted } from "./names";

/** What the app has registered itself, by `register` or `Controller`. */
export interface Registrations {
  /** In the order of their first registration. */
  names: ReadonlySet<string>;
  /** A mounted input that has this name from `register`. */
  inputOf: (name: string) => HTMLElement | undefined;
}

interface RegisteredInput {
  name: string;
  element: HTMLElement;
  options?: RegisterOptions;
}

export interface RegistrationRules {
  /** Such an input stays unknown to React Hook Form, which reads one input for each name. */
  isIgnored: (element: HTMLElement) => boolean;
  /** Gets an input's own default, which React Hook Form reads only while the state has no value. */
  onDefault: (name: string, value: unknown) => void;
}

/**
 * What an input shows by itself: its `defaultValue`, or, if the state is blank, the first option or
 * the middle of its range. React Hook Form reads a `defaultChecked` whatever the state holds.
 */
function ownDefaultOf(element: HTMLElement, held: unknown): string | string[] | undefined {
  const { type, value, defaultValue, options } = element as HTMLInputElement & HTMLSelectElement;
  const all = [...(options ?? [])];
  const isWritten = defaultValue || all.some((option) => option.defaultSelected);
  if (/^(checkbox|radio|file)$/.test(type) || (!isWritten && held !== "")) return undefined;
  if (type !== "select-multiple") return value || undefined;
  return all.flatMap((option) => (option.selected ? option.value : []));
}

/** Takes the place of the form's `register`, to learn which names the app registers. */
export function trackRegistrations(
  adapter: Adapter,
  { isIgnored, onDefault }: RegistrationRules,
): Registrations {
  const { form } = adapter;
  const { unregister } = form;
  const names = new Set<string>();
  const inputs = new Map<string, Set<RegisteredInput>>();
  const seen = new WeakSet<HTMLElement>();

  /** Only once for an element, or a default would come back when the person deletes it. */
  function takeDefault(name: string, element: HTMLElement): unknown {
    if (seen.has(element)) return undefined;
    seen.add(element);
    return ownDefaultOf(element, form.getValues(name));
  }

  const register: UseFormReturn["register"] = (name, options) => {
    const key = dotted(name);
    const props = adapter.register(name, options);
    let input: RegisteredInput | undefined;
    if (options?.value !== undefined && !names.has(key)) onDefault(key, options.value);
    names.add(key);

    function ref(element: HTMLElement | null): void {
      if (element ? isIgnored(element) : !input) return;
      const named = inputs.get(key) ?? new Set();
      inputs.set(key, named);
      // One result of `register` may serve several boxes, and is not told which has gone.
      for (const other of named) if (!other.element.isConnected) named.delete(other);
      if (element) named.add((input = { name, element, options: options as RegisterOptions }));
      else named.delete(input!);
      // Read before React Hook Form overwrites it, and given once that has taken any early input.
      const ownDefault = element ? takeDefault(key, element) : undefined;
      props.ref(element);
      if (ownDefault !== undefined) onDefault(key, ownDefault);
    }
    return { ...props, ref };
  };

  form.register = form.control.register = register;
  form.unregister = form.control.unregister = (name, options) => {
    adapter.resume();
    for (const each of name ? [name].flat() : [...names]) names.delete(dotted(each));
    unregister(name, options);
  };

  // A reset forgets every input, and one that is memoized does not render to register again.
  adapter.on(({ type }) => {
    if (type !== "reset") return;
    // With `shouldUnregister` a reset empties the values, and each input brings its own back.
    const current = form.getValues();
    const values = Object.keys(current).length ? current : adapter.state.defaultValues;
    for (const { name, element, options } of [...inputs.values()].flatMap((set) => [...set])) {
      if (get(values, name) !== undefined) adapter.register(name, options).ref(element);
    }
  });

  return {
    names,
    inputOf: (name) => inputs.get(name)?.values().next().value?.element,
  };
}
