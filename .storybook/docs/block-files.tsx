import { Heading, Source, Subheading } from "@storybook/addon-docs/blocks";
import { Fragment, type ReactElement } from "react";

const FILES = import.meta.glob<string>("./**/*.{ts,tsx}", {
  base: "../../registry/blocks",
  query: "?raw",
  import: "default",
  eager: true,
});

/** A block's own files, then those that it shares with other blocks. */
function filesOf(block: string): string[] {
  const all = Object.keys(FILES);
  const paths = new Set(all.filter((path) => path.startsWith(`./${block}/`)));
  // A set's iterator also visits what is added on the way.
  for (const path of paths) {
    for (const [, specifier] of FILES[path]!.matchAll(/from "(\.[^"]+)"/g)) {
      const target = `.${new URL(specifier!, `file:///${path}`).pathname}`;
      paths.add(all.find((one) => one.replace(/\.tsx?$/, "") === target)!);
    }
  }
  return [...paths];
}

/** The files of a block, to paste into an app that has the package. */
export function BlockFiles({ block }: { block: string }): ReactElement {
  return (
    <>
      <Heading>Source</Heading>
      <p>
        In an app with the package, Tailwind and tailwind-merge, paste these files under the same
        names.
      </p>
      {filesOf(block).map((path) => (
        <Fragment key={path}>
          <Subheading>{path.slice(2)}</Subheading>
          <Source language="tsx" code={FILES[path]} />
        </Fragment>
      ))}
    </>
  );
}
