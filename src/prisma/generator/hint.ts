/** Tags of JSDoc and of other generators that take words after them. */
const TAGS =
  "deprecated|see|link|since|todo|internal|example|default|description|describe|namespace|format|pattern|type|encrypted|omit|hidden|ignore|readonly|remarks|param|zod|Dto[A-Z]\\w*";
/** `[ThemeType]` and `![string]` name the type of a Json column. `[a](b)` is a link. */
const JSON_TYPE = /^(!\[.*\]|\[[A-Z][\w.<>, |]*(\[\])*\](?!\())\s*/;
/** Alone on its line, a type may start with a small letter too: `[string[]]`. */
const LONE_JSON_TYPE = /^\[[a-z][\w.<>|]*(\[\])*\]$/;
/** Linters take their orders with no `@`. */
const LINT_DIRECTIVE = /^(prisma-lint-|eslint-|prettier-ignore)/;
/** Strings, a pattern that is an argument, and escapes: their brackets open nothing. */
const LITERALS =
  /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|(?<=\(\s*)\/(\\.|\[(\\.|[^\]\\])*\]|[^/\\[])+\/|\\./g;
/** A tag or a call such as `@zod.string.min(3)`. Ours are reported where they are out of place. */
const DIRECTIVE = new RegExp(String.raw`(^|\s)@(?!form\.)((${TAGS})\b(?!\.(com|org))|[\w.]+\()`);
/** A line such as "@mentions are allowed." starts like a directive, and is a sentence. */
const SENTENCE = /^@[a-z]+ (.*[.!?]$|\S+ \S+ )/;

/** How many brackets a line leaves open. */
function depthOf(line: string): number {
  const code = line.replace(LITERALS, "");
  return code.split(/[([{]/).length - code.split(/[)\]}]/).length;
}

function directiveStart(line: string): number {
  if (LONE_JSON_TYPE.test(line) || LINT_DIRECTIVE.test(line)) return 0;
  if (line.startsWith("@") && !SENTENCE.test(line)) return 0;
  return DIRECTIVE.exec(line)?.index ?? line.length;
}

/** The words of a comment that are meant for people, without other generators' directives. */
export function hintOf(lines: string[]): string {
  const words: string[] = [];
  let depth = 0;
  for (const whole of lines) {
    const line = depth > 0 ? whole : whole.replace(JSON_TYPE, "");
    // A directive's arguments may go on over several lines.
    const start = depth > 0 ? 0 : directiveStart(line);
    depth = Math.max(0, depth + depthOf(line.slice(start)));
    words.push(line.slice(0, start).trim());
  }
  return words.filter(Boolean).join(" ");
}
