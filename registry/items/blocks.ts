import type { Item } from "../item";

const block = (name: string, title: string, description: string): Item => ({
  name,
  title,
  description,
  entries: [`registry/blocks/${name}`],
});

export const items: Item[] = [
  block("sign-in", "Sign in", "Email and password, ready for password managers."),
  block(
    "sign-up",
    "Sign up",
    "A new account, with a live username check, a confirmed password and terms.",
  ),
  block(
    "verify-code",
    "Verify code",
    "A one-time code that is sent off at its last digit, and a way to get another.",
  ),
  block("contact", "Contact", "A message with a topic, a character count and a honeypot."),
  block(
    "note-editor",
    "Note editor",
    "A note with a list of images to add, replace, reorder and remove.",
  ),
  block("product", "Product", "A product with a price, tags, a status and a list of variants."),
  block("checkout", "Checkout", "A shipping address, and a billing address only if that differs."),
  block(
    "discount",
    "Discount",
    "A percentage of at most 100 or a fixed amount, with an end after its start.",
  ),
  block(
    "settings",
    "Settings",
    "Settings that load late, with an unsaved-changes bar and a switch that saves itself.",
  ),
  block(
    "invoice",
    "Invoice",
    "An invoice with a customer picker, a table of lines and a computed total.",
  ),
  block(
    "filter",
    "Filter",
    "A filter whose controls follow the column's type, sent by GET and restored from the URL.",
  ),
  block(
    "onboarding",
    "Onboarding",
    "Three steps and a review of the answers, with a draft that outlasts a reload.",
  ),
];
