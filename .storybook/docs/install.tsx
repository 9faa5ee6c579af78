import { Heading, Source, Subheading } from "@storybook/addon-docs/blocks";
import type { ReactElement } from "react";
import { addFromPackage, addFromStorybook, packageCommand } from "../../stories/support/commands";
import type { InstallPlan } from "./install-plan";

interface InstallProps {
  /** For copies of the markup and classes, which import their behaviour from the package. */
  ui: InstallPlan;
  /** For copies of everything. */
  full: InstallPlan;
  isBlock: boolean;
  /** Whether the examples use React Hook Form's Zod resolver, which no item brings along. */
  hasResolver: boolean;
}

/** The ways to get a component or a block. The address is that of the Storybook being viewed. */
export function Install({ ui, full, isBlock, hasResolver }: InstallProps): ReactElement {
  const uiItems = ui.items.map((item) => `ui/${item}`);

  return (
    <>
      <Heading>Install</Heading>
      <p>
        Install the package. It is not on npm: <code>npm pack</code> in a clone makes the tarball.
      </p>
      <Source language="bash" code={packageCommand} />
      {hasResolver && (
        <>
          <p>These examples also need a resolver:</p>
          <Source language="bash" code="npm install @hookform/resolvers" />
        </>
      )}
      {uiItems.length > 0 && (
        <>
          <p>
            Copy the markup and classes into your shadcn app. The copies are yours to restyle, and
            their behaviour gets fixes when you update the package.
          </p>
          <Source language="bash" code={addFromPackage(uiItems)} />
        </>
      )}
      <p>Import like this:</p>
      <Source language="tsx" code={ui.imports} />
      {!isBlock && (
        <p>
          If you do not need to restyle, copy nothing and import from <code>formstead</code>, as the
          examples do.
        </p>
      )}

      <Subheading>Without the package</Subheading>
      <p>To own the behaviour too, copy every file from this Storybook:</p>
      <Source language="bash" code={addFromStorybook(full.items)} />
      <Source language="tsx" code={full.imports} />
    </>
  );
}
