import "./app.css";

import { FormsteadProvider } from "formstead";
import type { ReactNode } from "react";
import {
  isRouteErrorResponse,
  Link,
  Links,
  Outlet,
  Scripts,
  ScrollRestoration,
} from "react-router";
import type { Route } from "./+types/root";
import { Page } from "./components/page";

export function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en-GB">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <body className="bg-background text-foreground">
        <header className="border-b border-border">
          <nav className="mx-auto flex max-w-xl flex-wrap gap-x-5 gap-y-2 p-4 text-sm [&_a:hover]:underline">
            <span className="me-auto font-semibold">Formstead with React Router</span>
            <Link to="/">Notes</Link>
            <Link to="/people">People</Link>
            <Link to="/sign-up">Sign up</Link>
            <Link to="/contact">Contact</Link>
          </nav>
        </header>
        <FormsteadProvider locale="en-GB">{children}</FormsteadProvider>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}

export default function App() {
  return <Outlet />;
}

export function ErrorBoundary({ error }: Route.ErrorBoundaryProps) {
  return isRouteErrorResponse(error) && error.status === 404 ? (
    <Page title="Not found" lead="There is nothing at this address." />
  ) : (
    <Page title="Something went wrong" lead="Reload the page to try again." />
  );
}
