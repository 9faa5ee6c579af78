import type { PropDoc } from "../catalog/types";

/** Text goes in as it is only where JSX would read it back the same. */
const isPlain = (value: unknown): value is string =>
  typeof value === "string" && /^[^\s"&<>{}]+( [^\s"&<>{}]+)*$/.test(value);

const literal = (value: unknown): string => JSON.stringify(value) ?? "undefined";

function attribute(name: string, value: unknown): string {
  if (value === true) return name;
  return isPlain(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`;
}

/** An example's source with the story's args written in, less those that change nothing. */
export function fillArgs(
  source: string,
  args: Record<string, unknown>,
  props: PropDoc[] = [],
): string {
  const isDefault = (name: string, value: unknown): boolean =>
    literal(value) === (props.find((prop) => prop.name === name)?.default ?? "false");
  const spread = Object.entries(args)
    .filter(([name]) => !new RegExp(`\\bargs\\.${name}\\b`).test(source))
    .filter(([name, value]) => literal(value) !== "undefined" && !isDefault(name, value))
    .filter(([name, value]) => value !== "" || name !== "className");

  /** The spread at this place, less what the attributes after it replace. */
  function attributesAt(place: number): string {
    const [restOfTag] = source.slice(place).split(/(?<!=)>/);
    return spread
      .filter(([name]) => !new RegExp(`\\s${name}=`).test(restOfTag!))
      .map(([name, value]) => attribute(name, value))
      .join(" ");
  }

  // In one pass, so that nothing a person typed is taken for a placeholder.
  const places = /\{\.\.\.args\}|([\w-]+=)?\{args\.(\w+)\}|\bargs\.(\w+)/g;
  return source.replace(
    places,
    (_, prefix?: string, inJsx?: string, inCode?: string, place = 0) => {
      if (inCode) return literal(args[inCode]);
      if (!inJsx) return attributesAt(place);
      const value = args[inJsx];
      if (prefix) return value === undefined ? "" : attribute(prefix.slice(0, -1), value);
      return isPlain(value) ? value : value === undefined ? "" : `{${literal(value)}}`;
    },
  );
}
