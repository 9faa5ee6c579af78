import { Button, CheckboxField, FormSubmit, TagsField, TextField } from "formstead";
import { use, type ReactElement } from "react";
import * as z from "zod";
import { StagedForm } from "../support/staged-form";
import { StoryLanguage } from "../support/story-language";
import { COLOURS, themes, tokensOf } from "../themes";
import { CodeBlock, Note, Page, PageLink, Section } from "./page";

const shape = {
  title: z.string(),
  code: z.string().length(4),
  tags: z.array(z.string()),
  listed: z.boolean(),
};

function ruleOf(palette: string, isDark: boolean): string {
  const lines = Object.entries(tokensOf(palette, isDark)).map(
    ([name, value]) => `  ${name}: ${value};`,
  );
  return [isDark ? ".dark {" : ":root {", ...lines, "}"].join("\n");
}

function Sample({ palette, isDark }: { palette: string; isDark: boolean }): ReactElement {
  return (
    <div
      style={tokensOf(palette, isDark)}
      className="grid content-start gap-4 rounded-lg border border-border bg-background p-5 text-foreground"
    >
      <h3 className="font-semibold">{themes[palette]!.title}</h3>
      <StagedForm
        shape={shape}
        values={{ title: "Oak stool", code: "A7", tags: ["oak", "used"], listed: true }}
        then="validate"
        dir={use(StoryLanguage).dir}
        className="gap-4"
      >
        <TextField name="title" label="Title" description="Shown in search results." />
        <TextField name="code" label="Shelf" />
        <TagsField name="tags" label="Tags" />
        <CheckboxField name="listed" label="Listed" />
        <div className="flex gap-3">
          <FormSubmit>Save</FormSubmit>
          <Button type="reset" variant="secondary">
            Reset
          </Button>
        </div>
      </StagedForm>
    </div>
  );
}

export function TokensPage({
  palette,
  isDark,
}: {
  palette: string;
  isDark: boolean;
}): ReactElement {
  const chosen = themes[palette]?.light ? palette : "harbour";
  return (
    <Page
      title="Tokens"
      lead="A theme is eighteen colours and a radius. They are shadcn/ui’s CSS variables, so an app that has those is themed already."
    >
      <Section title="One form, three themes">
        <div className="grid gap-4 md:grid-cols-3">
          {Object.keys(themes).map((name) => (
            <Sample key={name} palette={name} isDark={isDark} />
          ))}
        </div>
      </Section>
      <Section title="Colours">
        <Note>These follow the toolbar.</Note>
        <ul className="grid gap-x-6 gap-y-4 sm:grid-cols-2 lg:grid-cols-3">
          {Object.entries(COLOURS).map(([name, use]) => (
            <li key={name} className="flex items-center gap-3">
              <span
                className="size-12 shrink-0 rounded-md border border-border"
                style={{ background: `var(--${name}, var(--formstead-${name}))` }}
              />
              <div className="grid text-xs">
                <code className="font-semibold">--{name}</code>
                <span className="text-muted-foreground">{use}</span>
              </div>
            </li>
          ))}
        </ul>
      </Section>
      <Section title="Radius">
        <ul className="flex flex-wrap gap-6 text-xs">
          {[
            ["rounded-lg", "--radius", "A row of a list"],
            ["rounded-md", "2px less", "Controls and buttons"],
            ["rounded-sm", "4px less", "Tags and options"],
          ].map(([className, size, use]) => (
            <li key={size} className="flex items-center gap-3">
              <span className={`size-12 border-2 border-primary ${className}`} />
              <div className="grid">
                <code className="font-semibold">{size}</code>
                <span className="text-muted-foreground">{use}</span>
              </div>
            </li>
          ))}
        </ul>
      </Section>
      <Section title={`${themes[chosen]!.title}, as CSS`}>
        <Note>
          Paste it into a style sheet, and change what you like. Neutral needs none: it is what you
          get with no tokens set. To make your own, use the{" "}
          <PageLink to="guide-theme-editor--theme-editor">theme editor</PageLink>.
        </Note>
        <div className="grid gap-4 md:grid-cols-2">
          <CodeBlock>{ruleOf(chosen, false)}</CodeBlock>
          <CodeBlock>{ruleOf(chosen, true)}</CodeBlock>
        </div>
      </Section>
    </Page>
  );
}
