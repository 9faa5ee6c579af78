import type { ReactElement } from "react";
import { Page, PageLink, Panel } from "../guide/page";
import { stagedProps } from "../support/staged-props";
import { resolve, type StoriesFile } from "./pages";

const files = import.meta.glob<StoriesFile>("../fields/*.stories.tsx", { eager: true });

/** The stories that show a look of their own, with the words that follow the field's name. */
const LOOKS = {
  Default: "",
  Cards: "as cards",
  Segmented: "segmented",
  Several: "with several choices",
  Steppers: "with steppers",
  PrefixAndSuffix: "with a prefix and a suffix",
};

const fields = Object.values(files).flatMap((file) =>
  Object.entries(LOOKS)
    .filter(([story]) => story in file)
    .map(([story, look]) => ({ ...resolve(file, story), look })),
);

/** Every field's own example, with the gallery's controls over its args. */
export function AllFieldsPage(shared: Record<string, unknown>): ReactElement {
  return (
    <Page
      title="All fields"
      lead="Try them here, and change their state, size and labels with the controls."
    >
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(19rem,100%),1fr))] gap-6 has-data-[label-position=side]:grid-cols-[repeat(auto-fill,minmax(min(32rem,100%),1fr))] **:data-[slot=form-submit]:hidden">
        {fields.map(({ name, look, page, Example, args, parameters }) => (
          <section key={name + look} className="grid grid-cols-1 grid-rows-[auto_1fr] gap-2">
            <h2 className="text-sm">
              <PageLink to={page}>{name}</PageLink>{" "}
              <span className="text-muted-foreground">{look}</span>
            </h2>
            <Panel key={`${shared.state}`}>
              <Example {...stagedProps({ ...args, ...shared }, args.value, parameters)} />
            </Panel>
          </section>
        ))}
      </div>
    </Page>
  );
}
