import type { ReactElement } from "react";
import { addFromPackage, packageCommand } from "../support/commands";
import { CodeBlock, Note, Page, PageLink, Panel, Section } from "./page";
import { WorkshopForm } from "./workshop-form";

const GROUPS = [
  ["Fields", "fields-textfield", "A label, a control, a hint and an error in one."],
  ["Forms", "forms-formroot", "Submitting, errors, lists and branches."],
  ["Blocks", "blocks-sign-in", "Whole forms to copy, from signing in to checking out."],
  ["Chain", "chain-form", "The parts of a field, to put together in your own way."],
  ["Controls", "controls-button", "Native elements, styled. They know nothing of forms."],
];

export function IntroductionPage({ locale }: { locale: string }): ReactElement {
  return (
    <Page
      title="Formstead"
      lead="Accessible, typed React forms from one Zod schema. They work before scripts load, and the browser and the server judge them alike."
    >
      <div className="grid items-start gap-10 md:grid-cols-2">
        <Section title="Try it">
          <Panel>
            <WorkshopForm locale={locale} />
          </Panel>
          <Note>
            Submit it empty, then change light and dark, tokens, language and direction in the
            toolbar. The twelve translations are model-written, and no translator has reviewed them.
            On other pages the labels stay English, and Formstead’s own words change.
          </Note>
        </Section>
        <div className="grid gap-8">
          <Section title="See it all">
            <ul className="grid gap-2 text-sm text-muted-foreground [&_a]:text-foreground">
              <li>
                <PageLink to="gallery-all-fields--all-fields">All fields</PageLink> and{" "}
                <PageLink to="gallery-all-blocks--all-blocks">all blocks</PageLink>, on one page
                each
              </li>
              <li>
                <PageLink to="guide-theme-editor--theme-editor">Theme editor</PageLink>: your
                colours, radius, density and font, as CSS to copy
              </li>
            </ul>
          </Section>
          <Section title="Find a part">
            <ul className="grid divide-y divide-border border-y border-border text-sm">
              {GROUPS.map(([title, id, text]) => (
                <li key={id} className="grid grid-cols-[5rem_1fr] items-start gap-3 py-3">
                  <PageLink to={`${id}--overview`}>{title}</PageLink>
                  <span className="text-muted-foreground">{text}</span>
                </li>
              ))}
            </ul>
            <Note>Each has controls, its states side by side, and source to paste.</Note>
          </Section>
          <Section title="See how it works">
            <ul className="grid gap-2 text-sm text-muted-foreground [&_a]:text-foreground">
              <li>
                <PageLink to="guide-anatomy--anatomy">Anatomy</PageLink>: how a field’s parts are
                linked
              </li>
              <li>
                <PageLink to="guide-states-of-a-form--states-of-a-form">States of a form</PageLink>:
                from pristine to saved
              </li>
              <li>
                <PageLink to="guide-tokens--tokens">Tokens</PageLink>: all that a theme is made of
              </li>
            </ul>
          </Section>
          <Section title="Install">
            <Note>
              Install the package, from the tarball that <code>npm pack</code> makes in a clone:
            </Note>
            <CodeBlock>{packageCommand}</CodeBlock>
            <Note>Then copy the parts that you want to restyle into your shadcn app:</Note>
            <CodeBlock>{addFromPackage(["ui/zod-form", "ui/text-field"])}</CodeBlock>
          </Section>
        </div>
      </div>
    </Page>
  );
}
