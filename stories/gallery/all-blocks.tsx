import { use, type ReactElement } from "react";
import { Page, PageLink } from "../guide/page";
import { StoryLanguage } from "../support/story-language";
import { resolve, type StoriesFile } from "./pages";

const files = import.meta.glob<StoriesFile>("../blocks/*.stories.tsx", { eager: true });

export const blocks = Object.values(files).map((file) => resolve(file, "Default"));

/** Every block's own example, filled in with its sample. */
export function AllBlocksPage(): ReactElement {
  const { dir } = use(StoryLanguage);
  return (
    <Page
      title="All blocks"
      lead="Whole forms to try here and copy. Each name leads to the source."
    >
      <div className="-mb-8 columns-md gap-8">
        {blocks.map(({ name, page, Example, args, parameters }) => (
          <div key={name} className="grid break-inside-avoid grid-cols-1 gap-2 pb-8">
            <p className="text-sm">
              <PageLink to={page}>{name}</PageLink>
            </p>
            <div dir={dir}>
              <Example
                {...args}
                defaultValues={parameters.sample ?? args.defaultValues}
                onSubmit={() => {}}
                storageKey={`gallery-${page}`}
                className="max-w-none"
              />
            </div>
          </div>
        ))}
      </div>
    </Page>
  );
}
