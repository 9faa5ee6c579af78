import { Canvas, DocsContext } from "@storybook/addon-docs/blocks";
import { useContext, useEffect, useState, type ReactElement } from "react";
import { STORY_ARGS_UPDATED } from "storybook/internal/core-events";
import type { PreparedStory } from "storybook/internal/types";
import { fieldPropsOf } from "../../stories/support/field-args";
import { isField } from "../controls/field";
import { docOf } from "./arg-types";
import { fillArgs } from "./fill-args";
import { formatSource } from "./format";

/** A story's source with `args` still in it, if it has one that stands alone. */
export const sourceOf = (story: PreparedStory): string | undefined =>
  story.parameters.docs?.source?.code ?? (story.originalStoryFn as { source?: string }).source;

/** The source to paste, which follows the story's controls. */
function useCode(story: PreparedStory): string {
  const context = useContext(DocsContext);
  const [code, setCode] = useState("");
  useEffect(() => {
    const source = sourceOf(story);
    if (!source) return undefined;
    const { channel } = context;
    function update(): void {
      const { args } = context.getStoryContext(story);
      const props = isField(story) ? fieldPropsOf(args) : args;
      void formatSource(fillArgs(source!, props, docOf(story.component)?.props)).then(setCode);
    }
    update();
    channel.on(STORY_ARGS_UPDATED, update);
    return () => channel.off(STORY_ARGS_UPDATED, update);
  }, [context, story]);
  return code;
}

/** A story on a docs page, with its source. */
export function Example({
  story,
  isFirst,
}: {
  story: PreparedStory;
  isFirst?: boolean;
}): ReactElement {
  return (
    <Canvas
      of={story.moduleExport}
      sourceState={sourceOf(story) ? "hidden" : "none"}
      story={{ __primary: isFirst }}
      source={{ language: "tsx", code: useCode(story) }}
    />
  );
}
