import { use, type ReactElement, type ReactNode } from "react";
import { StoryLanguage } from "../support/story-language";

/** A page of the guide. Its prose is English, from left to right, whatever the toolbar says. */
export function Page({
  title,
  lead,
  children,
}: {
  title: string;
  lead: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <main
      lang="en"
      dir="ltr"
      className="mx-auto grid max-w-6xl grid-cols-1 gap-10 px-4 py-8 sm:px-10 sm:py-12"
    >
      <header className="grid gap-3">
        <h1 className="text-3xl font-semibold tracking-tight">{title}</h1>
        <p className="max-w-2xl text-lg text-muted-foreground">{lead}</p>
      </header>
      {children}
    </main>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="grid grid-cols-1 content-start gap-3">
      <h2 className="text-lg font-semibold">{title}</h2>
      {children}
    </section>
  );
}

/** The frame of an example, which takes the toolbar's direction. */
export function Panel({ children }: { children: ReactNode }): ReactElement {
  return (
    <div
      dir={use(StoryLanguage).dir}
      className="min-w-0 rounded-lg border border-border bg-card p-6 text-card-foreground"
    >
      {children}
    </div>
  );
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return <p className="max-w-2xl text-sm text-muted-foreground">{children}</p>;
}

export function CodeBlock({ children }: { children: string }): ReactElement {
  return (
    <pre
      dir="ltr"
      className="rounded-md bg-muted p-4 text-xs leading-5 whitespace-pre-wrap wrap-anywhere"
    >
      <code>{children}</code>
    </pre>
  );
}

/** A link to another page of the Storybook, by its id. */
export function PageLink({ to, children }: { to: string; children: ReactNode }): ReactElement {
  const path = `/${to.endsWith("--overview") ? "docs" : "story"}/${to}`;
  return (
    <a
      href={`./?path=${path}`}
      target="_top"
      className="rounded-sm font-medium underline underline-offset-4 outline-ring focus-visible:outline-2"
    >
      {children}
    </a>
  );
}
