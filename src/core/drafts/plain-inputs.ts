import { splitName } from "../../schema/values";
import { HONEYPOT_NAME } from "../../wire/names";
import { isToggle, valuesOf, type Input } from "../fields/dom";
import type { Engine } from "../form/engine";
import { dotted } from "../hook-form/names";
import type { Secrets } from "./secrets";

export function plainInputsNamed({ fields }: Engine, name: string): Input[] {
  return fields
    .inputs()
    .filter((input) => dotted(input.name) === name && fields.ownerOf(input) === "plain");
}

/** The inputs whose values a draft may hold. */
export function storableInputs(inputs: Input[], secrets: Secrets): Input[] {
  return inputs
    .filter(({ name }) => name !== HONEYPOT_NAME && !secrets.has(splitName(name)))
    .filter((input) => !input.matches("button,[type=hidden],[type=file]"));
}

export function readInputs(inputs: Input[]): string[] {
  return inputs.flatMap(valuesOf).map(String);
}

/** Sets inputs as a person would, so that the app's own handlers hear of it. */
export function writeInputs(inputs: Input[], texts: string[]): void {
  for (const [index, input] of inputs.entries()) {
    if (isToggle(input)) {
      if (input.checked !== texts.includes(input.value)) input.click();
      continue;
    }
    if ("options" in input) {
      for (const option of input.options) option.selected = texts.includes(option.value);
    } else {
      // Past React's own setter, which would take the change for one of its own.
      Reflect.set(Object.getPrototypeOf(input), "value", texts[index] ?? "", input);
    }
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
