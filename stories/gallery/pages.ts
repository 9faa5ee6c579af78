import type { ComponentType } from "react";

type Args = Record<string, unknown>;

/** What a gallery reads of a story, or of its file's default export. */
export interface Annotations {
  title?: string;
  component?: ComponentType<Args>;
  render?: ComponentType<Args>;
  args?: Args;
  parameters?: Args;
}

export type StoriesFile = { default: Annotations } & Record<string, Annotations>;

/** A story with what it inherits from its file, and the name and id of its page. */
export function resolve(file: StoriesFile, storyName: string) {
  const { default: meta, [storyName]: story } = file;
  return {
    name: meta.title!.split("/").pop()!,
    page: `${meta.title!.toLowerCase().replace(/\W+/g, "-")}--overview`,
    Example: (story?.render ?? meta.render ?? meta.component)!,
    args: { ...meta.args, ...story?.args },
    parameters: { ...meta.parameters, ...story?.parameters },
  };
}
