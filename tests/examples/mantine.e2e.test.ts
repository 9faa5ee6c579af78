import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { startExample } from "./support/example";
import { expect } from "./support/visit";

const example = startExample("mantine", { flags: ["--host", "127.0.0.1"] });

test("a form of Mantine's inputs refuses, leads to each error, and saves typed values", async () => {
  const page = await example.browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(example.url);
  const summary = page.getByRole("group", { name: "There is a problem" });
  const email = page.getByRole("textbox", { name: "Email" });
  const guests = page.getByRole("combobox", { name: "Guests" });
  const book = page.getByRole("button", { name: "Book" });

  await book.click();
  await expect(summary).toBeFocused();
  await expect(summary.getByRole("link")).toHaveText([
    "Enter your name",
    "Enter an email address",
    "Choose the number of guests",
  ]);
  await summary.getByRole("link", { name: "Enter an email address" }).click();
  await expect(email).toBeFocused();
  await expect(email).toHaveAttribute("aria-invalid", "true");
  await expect(email).toHaveAccessibleDescription(/Enter an email address/);

  await page.keyboard.type("ada@example.com");
  await expect(email).toHaveAccessibleDescription("We send the confirmation here.");
  await page.getByRole("textbox", { name: "Name" }).fill("Ada");
  await guests.selectOption("6");
  await page.getByRole("checkbox", { name: "Sit outside" }).check();
  await book.click();
  await expect(guests).toHaveAccessibleDescription("Our tables outside seat four");

  await guests.selectOption("4");
  await book.click();
  await expect(book).toHaveText("Booked");
  await expect(page.locator("pre")).toHaveText(
    JSON.stringify({ name: "Ada", email: "ada@example.com", guests: 4, outside: true }),
  );
  expect(complaints).toEqual([]);
});

test("its bundle has none of our styles", () => {
  const folder = join(example.folder, "dist/assets");
  const built = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  expect(built.join()).toContain("form-error-summary");
  expect(built.join()).not.toMatch(/text-destructive|--formstead-|--tw-/);
});
