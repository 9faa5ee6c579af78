import "formstead/styles.css";
import "./page.css";

import { FormsteadProvider } from "formstead";
import type { Metadata } from "next";
import Link from "next/link";

export const metadata: Metadata = {
  title: { default: "Formstead with Next.js", template: "%s · Formstead with Next.js" },
  icons: "data:,",
};

export default function RootLayout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en-GB">
      <body>
        <header>
          <nav>
            <Link href="/">Formstead with Next.js</Link>
            <Link href="/sign-up">Sign up</Link>
            <Link href="/contact">Contact</Link>
            <Link href="/onboarding">Onboarding</Link>
          </nav>
        </header>
        <main>
          <FormsteadProvider locale="en-GB">{children}</FormsteadProvider>
        </main>
      </body>
    </html>
  );
}
