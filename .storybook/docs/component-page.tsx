import {
  Anchor,
  Controls,
  Description,
  DocsContext,
  Heading,
  Title,
} from "@storybook/addon-docs/blocks";
import { useContext, type ReactElement } from "react";
import type { PreparedStory } from "storybook/internal/types";
import catalog from "virtual:catalog";
import { docOf } from "./arg-types";
import { BlockFiles } from "./block-files";
import { Example, sourceOf } from "./example";
import { Install } from "./install";
import { importedNames, installPlan } from "./install-plan";

/** A further story, under its name in sentence case. */
function Section({ story }: { story: PreparedStory }): ReactElement {
  return (
    <Anchor storyId={story.id}>
      <Heading>{story.name[0] + story.name.slice(1).toLowerCase()}</Heading>
      <Description of={story.moduleExport} />
      <Example story={story} />
    </Anchor>
  );
}

/** The page of a component or a block: example, states, props, further stories, installation. */
export default function ComponentPage(): ReactElement {
  const stories = useContext(DocsContext).componentStories();
  const first = stories[0]!;
  const doc = docOf(first.component);
  const block = /stories\/blocks\/([^./]+)/.exec(first.parameters.fileName)?.[1];
  // A docs page runs no play function, so a block's flows would all look like its first story.
  const others = stories
    .slice(1)
    .filter(({ tags, playFunction }) => tags.includes("autodocs") && !(block && playFunction));
  const states = others.find(({ name }) => name === "States");
  const sources = [first, ...others].flatMap((story) => sourceOf(story) ?? []);
  const names = block
    ? Object.keys(catalog).filter((key) => catalog[key] === doc)
    : [...new Set(sources.flatMap(importedNames))];

  return (
    <>
      <Title />
      <Description />
      <Example story={first} isFirst />
      {states && <Section story={states} />}
      {Object.keys(first.argTypes).length > 0 && (
        <>
          <Heading>Props</Heading>
          {doc?.element && (
            <p>
              It also takes the props of <code>{`<${doc.element}>`}</code>.
            </p>
          )}
          {/* The states have pushed the first example out of sight of its controls. */}
          {states && <Example story={first} />}
          <Controls />
        </>
      )}
      {others
        .filter((story) => story !== states)
        .map((story) => (
          <Section key={story.id} story={story} />
        ))}
      <Install
        ui={installPlan(catalog, names, "ui")}
        full={installPlan(catalog, names, "full")}
        isBlock={!!block}
        hasResolver={sources.some((source) => source.includes("zodResolver"))}
      />
      {block && <BlockFiles block={block} />}
    </>
  );
}
