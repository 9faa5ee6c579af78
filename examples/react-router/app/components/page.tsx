import type { ReactNode } from "react";

export function Page({
  title,
  lead,
  children,
}: {
  title: string;
  lead: string;
  children?: ReactNode;
}) {
  return (
    <main className="mx-auto grid max-w-xl grid-cols-1 gap-8 px-4 py-10">
      <title>{`${title} · Formstead with React Router`}</title>
      <div>
        <h1 className="text-2xl font-bold">{title}</h1>
        <p className="mt-1 text-muted-foreground">{lead}</p>
      </div>
      {children}
    </main>
  );
}
