import { computeAccessibleName } from "dom-accessibility-api";
import { translate as translateNode } from "./translate";

// Runs in the page, also where its own scripts are off: so nothing here may wait.

export interface Target {
  name: string;
  /** Any input, select or textarea by default. */
  role?: keyof typeof CANDIDATES;
  /** The name of a group around it. */
  within?: string;
}

const CONTROLS = "input:not([type=hidden]), select, textarea";
const CANDIDATES = {
  button: "button, summary",
  link: "a",
  option: "option, [role=option]",
  group: "fieldset, [role=group], [role=radiogroup]",
};

const host = () => document.getElementById("host")!;
const root = () => host().shadowRoot ?? document;
const isExposed = (element: Element) =>
  element.checkVisibility({ visibilityProperty: true }) && !element.closest("[aria-hidden=true]");
// WebKit gives the options of a list box no box of their own.
const isOffered = (element: Element) => isExposed(element.closest("select") ?? element);
const nameOf = (element: Element) =>
  computeAccessibleName(element, { computedStyleSupportsPseudoElements: false });

export function find({ name, role, within }: Target): HTMLElement {
  const scope = within ? find({ name: within, role: "group" }) : root();
  const found = [...scope.querySelectorAll<HTMLElement>(role ? CANDIDATES[role] : CONTROLS)].find(
    (element) => isOffered(element) && nameOf(element) === name,
  );
  if (!found) throw new Error(`No ${role ?? "control"} called "${name}" in: ${text()}`);
  return found;
}

const control = (target: Target) => find(target) as HTMLInputElement;

export function state() {
  const { page, hydrated, problems, left } = document.documentElement.dataset;
  return {
    isLoaded: document.readyState === "complete",
    hasForm: page !== undefined,
    isHydrated: hydrated !== undefined,
    problems,
    left,
  };
}

/** Tells this visit from the next, which may be to this very document in the cache. */
export function markVisit(mark: string): void {
  document.documentElement.dataset.left = mark;
}

export function loadScripts(): void {
  const script = Object.assign(document.createElement("script"), { type: "module" });
  document.head.append(Object.assign(script, { src: "/client.js" }));
}

/** Where to click. It throws while something else is on top. */
export function pointOf(target: Target): [number, number] {
  const element = find(target);
  element.scrollIntoView({ block: "nearest" });
  const { left, top, width, height } = element.getClientRects()[0]!;
  const point: [number, number] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  const onTop = root().elementFromPoint(...point);
  const isReached = element.contains(onTop) || onTop?.closest("label")?.control === element;
  if (!isReached) throw new Error(`"${target.name}" is beneath ${onTop?.outerHTML}`);
  return point;
}

export function focus(target: Target): void {
  const element = control(target);
  element.focus();
  if (element.type === "text") element.select();
}

/** The name of what has focus, after that of its group if it is a box or a radio in one. */
export function focused(): string {
  const element = root().activeElement;
  if (!element || element === document.body) return "";
  const group = element.closest("fieldset");
  return group ? `${nameOf(group)}: ${nameOf(element)}` : nameOf(element);
}

export const tagOf = (target: Target) => find(target).localName;
export const attributeOf = (target: Target, name: string) => find(target).getAttribute(name);
export const heightOf = (target: Target) => find(target).getBoundingClientRect().height;
export const text = () => root().querySelector<HTMLElement>("#root")!.innerText;
export const overflow = () => document.documentElement.scrollHeight - innerHeight;
export const translate = () => void translateNode(document.body);

export function links(): string[] {
  return [...root().querySelectorAll<HTMLElement>("#root a")].map((link) => link.innerText);
}

function shownIn(element: HTMLInputElement | HTMLSelectElement): string[] {
  if (element instanceof HTMLSelectElement) {
    return [...element.selectedOptions].filter(({ value }) => value).map(({ label }) => label);
  }
  if (/checkbox|radio/.test(element.type)) return element.checked ? [nameOf(element)] : [];
  return element.value ? [element.value] : [];
}

/** What a person sees as the answer of the field that has this control: texts, ticks and chips. */
export function shown(target: Target): string {
  const element = find(target);
  const item = element.closest("[data-slot=form-item]")!;
  const chips = [...item.querySelectorAll("button")]
    .map((button) => /^Remove (.+)/.exec(nameOf(button))?.[1])
    .filter(Boolean);
  const inputs = [...item.querySelectorAll<HTMLInputElement>(CONTROLS)].filter(isExposed);
  return [...chips, ...inputs.flatMap(shownIn)].join(", ");
}

/** Fills an input from outside React, as autofill does. Some password managers send no event. */
export function autofill(target: Target, value: string, events: string[]): void {
  const element = control(target);
  Reflect.set(Object.getPrototypeOf(element), "value", value, element);
  for (const type of events) element.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Notes how a button looks just after this page has come back from the cache. */
export function noteOnReturn(target: Target): void {
  addEventListener("pageshow", () =>
    requestAnimationFrame(() =>
      setTimeout(() => {
        const isBusy = find(target).matches("[aria-disabled=true], :disabled");
        document.documentElement.dataset.returned = isBusy ? "busy" : "ready";
      }),
    ),
  );
}

export const noteOfReturn = () => document.documentElement.dataset.returned;
export const back = () => history.back();
export const reload = () => location.reload();

/** A place on the screen that is in the page's margin. Its window has only thin borders below. */
export const margin = () => [`${screenX + 30}`, `${screenY + outerHeight - innerHeight + 10}`];

let offset: number | undefined;

/** How far the text that `measureInk` found is from the middle of its box, in pixels. */
export const inkOffset = () => offset;

/** Looks for a control's text in a screenshot, as no script can measure the parts of a date. */
export function measureInk(target: Target, png: string): void {
  const { left, top, height } = find(target).getBoundingClientRect();
  const [inset, width] = [3, 60];
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  image.onload = () => {
    const canvas = document.createElement("canvas").getContext("2d")!;
    canvas.drawImage(image, -Math.round(left) - inset, -Math.round(top));
    const hasInk = (y: number) => canvas.getImageData(0, y, width, 1).data.some((it) => it < 128);
    const inside = Array.from({ length: height - 2 * inset }, (_, y) => y + inset);
    const rows = inside.filter(hasInk);
    offset = Math.abs((rows[0]! + rows.at(-1)! + 1 - height) / 2);
  };
}
