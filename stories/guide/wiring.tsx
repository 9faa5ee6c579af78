import type { ReactElement } from "react";
import type { WiredPart } from "./use-wiring";

/** Each part's colour, on its dot and on every id that leads to it. */
const HUES: Record<string, number> = {
  "form-label": 260,
  "form-control": 150,
  "form-description": 75,
  "form-message": 340,
};
const tint = (slot: string, alpha = 1): string =>
  slot in HUES ? `oklch(0.65 0.16 ${HUES[slot]} / ${alpha})` : `oklch(0.65 0 0 / ${alpha})`;

const linksOf = (parts: WiredPart[], ids = ""): [string, WiredPart | undefined][] =>
  ids.split(" ").map((id) => [id, parts.find((part) => part.attributes.id === id)]);

/** One row for each part, with the attributes that it has on the page right now. */
export function Wiring({ parts }: { parts: WiredPart[] }): ReactElement {
  return (
    <ul dir="ltr" className="grid divide-y divide-border rounded-lg border border-border">
      {parts.map(({ name, slot, tag, attributes, flags }) => (
        <li key={name} aria-label={name} className="grid gap-2 px-4 py-3">
          <div className="flex flex-wrap items-center gap-x-2 text-sm font-medium">
            <span className="size-2.5 rounded-full" style={{ background: tint(slot) }} />
            {name}
            <code className="text-xs font-normal text-muted-foreground">{`<${tag}>`}</code>
            <code className="ms-auto text-xs font-normal text-muted-foreground">
              {flags.join(" ")}
            </code>
          </div>
          <dl className="grid grid-cols-[8rem_1fr] items-baseline gap-x-3 gap-y-1 ps-4.5 font-mono text-xs empty:hidden">
            {Object.entries(attributes).map(([attribute, value]) => (
              <div key={attribute} className="contents">
                <dt className="text-muted-foreground">{attribute}</dt>
                <dd className="flex flex-wrap gap-1">
                  {linksOf(parts, value).map(([id, target]) => (
                    <span
                      key={id}
                      className="rounded-sm px-1 py-0.5 wrap-anywhere"
                      style={{ background: target && tint(target.slot, 0.2) }}
                    >
                      {id}
                    </span>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </li>
      ))}
    </ul>
  );
}

/** What those links add up to for assistive technology. */
export function Reading({ parts }: { parts: WiredPart[] }): ReactElement {
  const control = parts.find(({ slot }) => slot === "form-control")?.attributes ?? {};
  const rows = {
    Name: parts.find(({ attributes }) => attributes.for === control.id)?.text,
    Description: linksOf(parts, control["aria-describedby"])
      .map(([, part]) => part?.text)
      .join(" "),
    Invalid: control["aria-invalid"] === "true" ? "Yes" : "No",
  };
  return (
    <dl className="grid grid-cols-[6rem_1fr] gap-x-3 gap-y-2 text-sm">
      {Object.entries(rows).map(([term, text]) => (
        <div key={term} className="contents">
          <dt className="text-muted-foreground">{term}</dt>
          <dd>{text || "None"}</dd>
        </div>
      ))}
    </dl>
  );
}
