import type { Page } from "playwright";
import { pageHtml } from "../support/open-app";

const MAIN = `
import { createRoot } from "react-dom/client";
import { CheckoutForm } from "@/components/formstead/blocks/checkout/checkout-form";
import { ContactForm } from "@/components/formstead/blocks/contact/contact-form";
import { DiscountForm } from "@/components/formstead/blocks/discount/discount-form";
import { NoteEditorForm } from "@/components/formstead/blocks/note-editor/note-editor-form";
import { ProductForm } from "@/components/formstead/blocks/product/product-form";
import { SignUpForm } from "@/components/formstead/blocks/sign-up/sign-up-form";
import { VerifyCodeForm } from "@/components/formstead/blocks/verify-code/verify-code-form";
import "./app.css";

const blocks = [
  CheckoutForm, ContactForm, DiscountForm, NoteEditorForm, ProductForm, SignUpForm, VerifyCodeForm,
];
createRoot(document.getElementById("root")!).render(
  blocks.map((Block, index) => <Block key={index} onSubmit={() => {}} />),
);
`;

/** An app that shows blocks with most kinds of field between them. */
export const BLOCKS_PAGE = { "index.html": pageHtml("/src/main.tsx"), "src/main.tsx": MAIN };

/** Submits each form empty, then gives the computed style of each element, a property to a line. */
export async function looksWithErrors(page: Page): Promise<string[]> {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const form of await page.locator("section form").all()) {
    await form.evaluate((element: HTMLFormElement) => element.requestSubmit());
    await form.locator("[aria-invalid=true]").first().waitFor({ state: "attached" });
  }
  return page.locator("#root *").evaluateAll((elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element);
      const name = element.dataset.slot ?? element.localName;
      return [...style]
        .filter((property) => !property.startsWith("--"))
        .map((property) => `${name} ${property}: ${style.getPropertyValue(property)}`)
        .join("\n");
    }),
  );
}
