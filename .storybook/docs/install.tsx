import { Heading, Source } from "@storybook/addon-docs/blocks";
import type { ReactElement } from "react";
import { packageCommand, registryUrl } from "../../stories/support/commands";
import type { InstallPlan } from "./install-plan";

interface InstallProps extends InstallPlan {
  isBlock: boolean;
  /** Whether the examples use React Hook Form's Zod resolver, which no item brings along. */
  hasResolver: boolean;
}

const add = (paths: string[]): string => `npx shadcn add ${paths.join(" ")}`;

/** The ways to get a component or a block. The address is that of the Storybook being viewed. */
export function Install({ items, imports, isBlock, hasResolver }: InstallProps): ReactElement {
  return (
    <>
      <Heading>Install</Heading>
      {!isBlock && (
        <>
          <p>
            The examples import the package. It is not on npm: <code>npm pack</code> in a clone
            makes the tarball.
          </p>
          <Source language="bash" code={packageCommand} />
        </>
      )}
      <p>{isBlock ? "Copy" : "Or copy"} the files into a shadcn app, from this Storybook:</p>
      <Source language="bash" code={add(items.map(registryUrl))} />
      <p>The installed package has the same {items.length > 1 ? "items" : "item"}:</p>
      <Source
        language="bash"
        code={add(items.map((item) => `./node_modules/formstead/r/${item}.json`))}
      />
      <p>Import the copies like this:</p>
      <Source language="tsx" code={imports} />
      {hasResolver && (
        <>
          <p>Either way, these examples validate with a resolver:</p>
          <Source language="bash" code="npm install @hookform/resolvers zod" />
        </>
      )}
    </>
  );
}
