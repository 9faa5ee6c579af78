import { itemsOf } from "../../schema/values";
import { chainOf } from "../chain/chain-state";
import { byPageOrder } from "../chain/focus";
import { isSecretControl, isSecretName } from "../drafts/secrets";
import { labelOf } from "../feedback/error-words";
import { closest, contains, isToggle, labelText, type Input } from "../fields/dom";
import type { Engine } from "../form/engine";
import { dotted, groupByName } from "../hook-form/names";
import { MASK, readAnswer } from "../inputs/read-answer";
import type { AnswerStrings } from "../strings/field";
import { anchorOf } from "./step-owners";

/** One question and its answer, as the page shows them. */
export interface Answer {
  name: string;
  label: string;
  /** One text for each item. It is empty if there is no answer. */
  texts: string[];
  /** The titles of the fieldsets and rows around the field, from the outside in. */
  groups: string[];
  /** The control. An empty list has none, nor has a `Controller` that leaves no trace on the page. */
  control?: HTMLElement;
}

type Strings = Required<AnswerStrings>;
type Found = Omit<Answer, "groups"> & { anchor: HTMLElement };

const GROUP = "fieldset, [role=group], [role=radiogroup]";
const NOT_AN_ANSWER =
  "button, [type=hidden], [type=submit], [type=button], [type=reset], [type=image], [aria-hidden=true], [aria-hidden=true] *";

/** The words that name an element for a screen reader. */
function titleOf(element: Element): string | undefined {
  const root = element.getRootNode() as Document;
  const id = element.getAttribute("aria-labelledby")?.split(" ")[0];
  const title =
    (id && root.getElementById(id)) ||
    (element as Input).labels?.[0] ||
    element.querySelector(":scope > legend");
  // A label around a select holds its options too.
  const own = title?.contains(element) ? title.firstChild?.textContent?.trim() : undefined;
  return own || labelText(title) || element.getAttribute("aria-label") || undefined;
}

function groupsAround(element: Element, scope: Element): string[] {
  const group = element.parentElement && closest(element.parentElement, GROUP);
  if (!group || group === scope || !contains(scope, group)) return [];
  return [...groupsAround(group, scope), titleOf(group) ?? []].flat();
}

/** A value that no control shows in words, as text. */
function textsOf(value: unknown, strings: Strings): string[] {
  if (typeof value === "boolean") return [value ? strings.answerYes : strings.answerNo];
  if (value instanceof File) return [value.name];
  if (value instanceof Date) return [value.toLocaleDateString()];
  if (typeof value === "object") return itemsOf(value)?.flatMap((it) => textsOf(it, strings)) ?? [];
  return value === undefined || value === "" ? [] : [String(value)];
}

function fromFields(engine: Engine, strings: Strings): Found[] {
  return [...chainOf(engine.form.control).fields].flatMap((field) => {
    const { name, isGroup } = field;
    const anchor = isGroup ? anchorOf(field) : (field.element ?? anchorOf(field));
    const value: unknown = engine.form.getValues(name);
    const isEmptyList = Array.isArray(value) && !value.length;
    if (!anchor || anchor.matches("[type=hidden]") || (isGroup && !isEmptyList)) return [];
    const label =
      labelText(field.label?.()) ?? titleOf(anchor) ?? labelOf(engine, { name, message: "" });
    if (isGroup) return { name, label, texts: [], anchor };
    const isReadable = anchor.matches("[data-answer], input, select, textarea, button");
    const shown = readAnswer(anchor, strings);
    const texts = shown.length || isReadable ? shown : textsOf(value, strings);
    return { name, label, texts, anchor, control: anchor };
  });
}

/** The inputs from `register` or `Controller`, and the plain ones. */
function fromInputs(engine: Engine, strings: Strings): Found[] {
  const inputs = engine.fields
    .inputs()
    .filter((input) => engine.fields.ownerOf(input) !== "field" && !input.matches(NOT_AN_ANSWER))
    .map((input) => ({ name: dotted(input.name), input }));

  return [...groupByName(inputs)].map(([name, named]) => {
    const control = named[0]!.input;
    const fallback = labelOf(engine, { name, message: "" });
    const isChoice = control.type === "radio" || (isToggle(control) && named.length > 1);
    if (!isChoice) {
      const texts = named.flatMap(({ input }) => readAnswer(input, strings));
      return { name, label: titleOf(control) ?? fallback, texts, anchor: control, control };
    }
    const box = control.closest<HTMLElement>(GROUP);
    const isOwnBox = box && inputs.every((it) => it.name === name || !box.contains(it.input));
    const anchor = isOwnBox && !box.matches("[data-step]") ? box : control;
    const texts = named.flatMap(({ input }) =>
      (input as HTMLInputElement).checked ? (titleOf(input) ?? input.value) : [],
    );
    const label = (anchor !== control && titleOf(anchor)) || fallback;
    return { name, label, texts, anchor, control };
  });
}

/** Gives a function that lists the answers within an element, and those of the names in `claims`. */
export function createAnswerReader(
  engine: Engine,
  strings: Strings,
): (scope: Element, claims?: Iterable<string>) => Answer[] {
  const { form, fields } = engine;
  const found = [...fromFields(engine, strings), ...fromInputs(engine, strings)];
  const known = new Set([...found.map(({ name }) => name), ...fields.omittedNames()]);

  function masked(answer: Answer): Answer {
    const isHidden = isSecretControl(answer.control) || isSecretName(engine, answer.name);
    return isHidden && answer.texts.length ? { ...answer, texts: [MASK] } : answer;
  }

  function fromState(name: string): Answer[] {
    const texts = known.has(name) ? [] : textsOf(form.getValues(name), strings);
    const label = labelOf(engine, { name, message: "" });
    return texts.length ? [{ name, label, texts, groups: [] }] : [];
  }

  return (scope, claims = []) => {
    const drawn = found
      .filter(({ anchor }) => contains(scope, anchor))
      .sort((a, b) => byPageOrder(a.anchor, b.anchor))
      .map(({ anchor, ...answer }) => ({ ...answer, groups: groupsAround(anchor, scope) }));
    const once = [...groupByName(drawn).values()].map(([first]) => first!);
    return [...once, ...[...claims].flatMap(fromState)].map(masked);
  };
}
