/** Marks a part of the server's HTML that belongs only to one step at a time, or to the long page. */
export const SERVED_ONLY = "data-steps-only";

const STEP = "[data-step]";
const HIDE = "{display:none!important}";

/** Any text as a CSS string. */
function quoted(text: string): string {
  return `"${text.replace(/[^\w.-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `)}"`;
}

/** Selects every step but the first that holds one of `targets`, or else but the very first. */
function otherSteps(root: string, targets: string[]): string[] {
  const [target, ...rest] = targets;
  if (!target) return [];
  const holder = `:has(:is(${target}))`;
  return [
    `${root}${holder} ${STEP}:not(${holder})`,
    `${root} ${holder} ~ ${STEP}`,
    `${root} ${holder} ~ * ${STEP}`,
    ...otherSteps(`${root}:not(${holder})`, rest),
  ];
}

export interface ServedSteps {
  id: string;
  /** The step that the app asks for. */
  step?: string;
  /** The names that have errors in the server's reply. */
  invalid: string[];
}

/**
 * The server's HTML holds every step, as one long page. Where scripts are on their way, this folds
 * it to the step that they will show. Next opens a popover, which needs no script and unfolds it
 * again; so does a link to a field. The server cannot know which step a field is on, but CSS can.
 */
export function servedCss({ id, step, invalid }: ServedSteps): string {
  const root = `[data-steps=${quoted(id)}]`;
  const unfolds = ":has(>:popover-open,:target)";
  const folded = `${root}:not(${unfolds})`;
  const errors = ["[data-invalid]", ...invalid.map((name) => `[name=${quoted(name)}]`)];
  const targets = [
    ...(invalid.length ? [`${STEP} :is(${errors.join()})`] : []),
    ...(step ? [`[data-step=${quoted(step)}] *`] : []),
    `${STEP} *`,
  ];
  const whenFolded = [...otherSteps(folded, targets), `${folded} [${SERVED_ONLY}=unfolded]`];
  const foldedOnly = `[${SERVED_ONLY}=folded]${HIDE}`;
  const canUnfold = "selector(:has(:popover-open))";
  return [
    `@media (scripting:enabled){@supports ${canUnfold}{${whenFolded.join()}${HIDE}}}`,
    `@media not (scripting:enabled){${root} ${foldedOnly}}`,
    `@supports not ${canUnfold}{${root} ${foldedOnly}}`,
    `${root}${unfolds} ${foldedOnly}`,
  ].join("");
}
