import {
  Anchor,
  Canvas,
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
import { fillArgs } from "./fill-args";
import { formatSource } from "./format";
import { Install } from "./install";
import { importedNames, installPlan } from "./install-plan";

const sourceOf = (story: PreparedStory): string | undefined =>
  story.parameters.docs?.source?.code ?? (story.originalStoryFn as { source?: string }).source;

/** A story, with its source if it has one that stands alone. The first follows the controls. */
function Example({
  story,
  isFirst = false,
}: {
  story: PreparedStory;
  isFirst?: boolean;
}): ReactElement {
  const source = sourceOf(story);
  return (
    <Canvas
      of={story.moduleExport}
      sourceState={source ? "hidden" : "none"}
      story={{ __primary: isFirst, __forceInitialArgs: !isFirst }}
      source={{
        language: "tsx",
        __forceInitialArgs: !isFirst,
        transform: (_, { args }) =>
          source ? formatSource(fillArgs(source, args, docOf(story.component)?.props)) : "",
      }}
    />
  );
}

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

/** The page of a component or a block: example, props, states and further stories, installation. */
export default function ComponentPage(): ReactElement {
  const stories = useContext(DocsContext).componentStories();
  const first = stories[0]!;
  const others = stories.slice(1).filter(({ tags }) => tags.includes("autodocs"));
  const doc = docOf(first.component);
  const block = /stories\/blocks\/([^./]+)/.exec(first.parameters.fileName)?.[1];
  const sources = [first, ...others].flatMap((story) => sourceOf(story) ?? []);
  const names = block
    ? Object.keys(catalog).filter((key) => catalog[key] === doc)
    : [...new Set(sources.flatMap(importedNames))];

  return (
    <>
      <Title />
      <Description />
      <Example story={first} isFirst />
      {Object.keys(first.argTypes).length > 0 && (
        <>
          <Heading>Props</Heading>
          {doc?.element && (
            <p>
              It also takes the props of <code>{`<${doc.element}>`}</code>.
            </p>
          )}
          <Controls />
        </>
      )}
      {others.map((story) => (
        <Section key={story.id} story={story} />
      ))}
      <Install
        {...installPlan(catalog, names)}
        {...(block && { items: [block] })}
        isBlock={!!block}
        hasResolver={sources.some((source) => source.includes("zodResolver"))}
      />
      {block && <BlockFiles block={block} />}
    </>
  );
}
