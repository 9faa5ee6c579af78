import { createRoot, type Root } from "react-dom/client";
import {
  createWorkload,
  MESSAGE,
  renders,
  type Case,
  type Subject,
  type Workload,
} from "./workload";

/** A line for each element: its tag, indented by its depth, and its text if it has no elements. */
function outlineOf(parent: Element, indent = ""): string[] {
  return [...parent.children].flatMap((child) => [
    `${indent}<${child.localName}>${child.childElementCount ? "" : child.textContent}`,
    ...outlineOf(child, `${indent}  `),
  ]);
}

/** The steps that the runner times. Each ends once the page shows its result and has gone quiet. */
export function createSteps(Form: Subject) {
  const container = document.body.appendChild(document.createElement("div"));
  // Hidden, so that layout and paint, which are the same for all, stay out of the figures.
  container.hidden = true;
  const inputs = container.getElementsByTagName("input");
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")!.set!;
  let root: Root;
  let size: Case;
  let workload: Workload;
  let input: HTMLInputElement;
  let all: HTMLInputElement[];

  const tick = () => new Promise((resolve) => setTimeout(resolve));
  const showsError = (one: HTMLInputElement) =>
    one.parentElement!.lastElementChild!.textContent === MESSAGE;

  async function until(isDone: () => boolean, quietTicks: number) {
    for (let ticks = 0; !isDone(); ticks++) {
      if (ticks > 5000) throw new Error(`Never happened: ${isDone}`);
      await tick();
    }
    for (let ticks = 0; ticks < quietTicks; ticks++) await tick();
  }

  async function type(texts: string[], isSubmitted: boolean) {
    for (const text of texts) {
      setValue.call(input, text);
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await until(() => input.value === text && showsError(input) === (isSubmitted && !text), 2);
    }
    return texts.length;
  }
  const times = (count: number, ...texts: string[]) => Array(count).fill(texts).flat();

  return {
    renders,
    outline: () => outlineOf(container).join("\n"),
    prepare(chosen: Case) {
      size = chosen;
      // The last form's elements must be collected before the heap is first read, not after.
      all = [];
      input = document.createElement("input");
      workload = createWorkload(size);
      root = createRoot(container);
    },
    async mount() {
      root.render(<Form {...workload} />);
      await until(() => inputs.length >= size.fields, 4);
      all = [...inputs].filter(({ type }) => type === "text");
      input = all[size.fields >> 1]!;
    },
    keystroke: () => type(times(10, "a", "ab"), false),
    clear: () => type([""], false),
    async failedSubmit() {
      input.form!.requestSubmit();
      await until(() => showsError(all.at(-1)!) && showsError(all[0]!), 4);
    },
    errorKeystroke: () => type(times(3, "a", ""), true),
    correct: () => type(["ab"], true),
    laterKeystroke: () => type(times(3, "a", "ab"), true),
    async unmount() {
      root.unmount();
      await until(() => !inputs.length, 4);
    },
  };
}
