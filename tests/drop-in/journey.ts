import type { Page } from "playwright";
import { expect } from "vitest";

const TYPED = {
  Owner: "Ada",
  Pet: "Rex",
  Breed: "Collie",
  Colour: "Black",
  Age: "4",
  Vet: "Hill",
  Town: "Leeds",
  Phone: "0113",
};

/** The place of everything that is drawn, which shows where two pictures differ, and a picture. */
async function lookOf(page: Page) {
  const boxes = await page.locator("form, form :not(p:empty)").evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.tagName} ${element.textContent!.slice(0, 20)}: ${x} ${y} ${width} ${height}`;
    }),
  );
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  return { boxes, picture: await page.locator("form").screenshot() };
}

export async function openVariant(page: Page, variant: string): Promise<void> {
  await page.setViewportSize({ width: 800, height: 1600 });
  await page.goto(new URL(`?${variant}`, page.url()).href);
  await page.getByRole("button", { name: "Save" }).waitFor();
}

/** An invalid submit, a fix and a valid submit. Returns how the form looked at each stage. */
async function journey(page: Page, variant: string) {
  const save = page.getByRole("button", { name: "Save" });
  await openVariant(page, variant);
  const blank = await lookOf(page);

  await save.click();
  await page.getByText("Agree first").waitFor();
  // React Hook Form focuses a second time, on a timer.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  const invalid = await lookOf(page);

  for (const [name, value] of Object.entries({ ...TYPED, Search: "Not saved" })) {
    await page.getByLabel(name, { exact: true }).fill(value);
  }
  const photo = { name: "rex.png", mimeType: "image/png", buffer: Buffer.from("x") };
  await page.getByLabel("Photo").setInputFiles(photo);
  await page.getByLabel("Agree").check();
  await save.click();
  const saved = JSON.parse((await page.locator("output:not(:empty)").textContent())!);
  const typed = Object.entries(TYPED).map(([name, value]) => [name.toLowerCase(), value]);
  expect(saved).toEqual({ ...Object.fromEntries(typed), photo: "rex.png", agreed: true });
  return { blank, invalid, fixed: await lookOf(page) };
}

/** Goes through the form in two variants, which must both work and match in every pixel. */
export async function expectSameJourney(page: Page, reference: string, variant: string) {
  const expected = await journey(page, reference);
  const actual = await journey(page, variant);
  for (const stage of ["blank", "invalid", "fixed"] as const) {
    expect(actual[stage].boxes, stage).toEqual(expected[stage].boxes);
    expect(actual[stage].picture.equals(expected[stage].picture), `${stage} pixels`).toBe(true);
  }
  expect(expected.invalid.picture.equals(expected.blank.picture)).toBe(false);
}
