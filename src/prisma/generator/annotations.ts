import { hintOf } from "./hint";

/** One `@form.name(args)` of a `///` comment. */
export interface Rule {
  name: string;
  args: unknown[];
}

export interface Annotations {
  rules: Rule[];
  /** The text that is neither a rule nor another generator's directive. */
  hint: string;
}

const STRING = String.raw`"(?:\\.|[^"\\])*"`;
const PATTERN = String.raw`/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)/([a-z]*)`;
const RULE = new RegExp(
  String.raw`^(?:\s*@form)?\.(\w+)(?:\(\s*(?:${PATTERN}\s*,?)?((?:${STRING}|[^()"])*)\))?`,
);

/** Arguments are read as data (JSON, after an optional pattern). They are never evaluated. */
function readRules(line: string): Rule[] {
  const rules: Rule[] = [];
  for (let rest = line; rest;) {
    try {
      const [text = "", name, source, flags, json = ""] = RULE.exec(rest) ?? [];
      if (!name) throw new SyntaxError("Not a rule");
      const args = JSON.parse(`[${json}]`) as unknown[];
      rules.push({ name, args: source ? [new RegExp(source, flags), ...args] : args });
      rest = rest.slice(text.length);
    } catch (cause) {
      throw new Error(
        `cannot read ${JSON.stringify(line)}. A line of rules holds nothing else, and its ` +
          `arguments are JSON or a /pattern/, as in @form.min(3, "Too short").`,
        { cause },
      );
    }
  }
  return rules;
}

export function readAnnotations(documentation = ""): Annotations {
  const lines = documentation.split(/\r\n?|\n/).map((line) => line.trim());
  // Prisma keeps the stars down the side of a /** */ comment.
  const starred = lines.every((line) => line.startsWith("*"));
  const text = starred ? lines.map((line) => line.replace(/^\*(\s+|$)/, "")) : lines;
  const isRule = (line: string): boolean => line.startsWith("@form.");
  return {
    rules: text.filter(isRule).flatMap(readRules),
    hint: hintOf(text.filter((line) => !isRule(line))),
  };
}
