import { describe, test } from "vitest";
import type { Example } from "../support/example";
import { picture } from "../support/picture";
import { expect, MODES, SCRIPTED, unique, Visit } from "../support/visit";

const CONTENT = "First line\n<script>second</script>";

const row = (visit: Visit, number: number) =>
  visit.page.getByRole("group", { name: `Image ${number}`, exact: true });
const altOf = (visit: Visit, number: number) => visit.field("Alt text", row(visit, number));
const fileOf = (visit: Visit, number: number) => row(visit, number).locator("input[type=file]");
const cardOf = (visit: Visit, title: string) =>
  visit.page.getByRole("article").filter({ has: visit.heading(title) });

async function expectAlts(visit: Visit, texts: string[]) {
  const inputs = visit.field("Alt text");
  await expect
    .poll(() => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)))
    .toEqual(texts);
}

/** Expects the list to show a note with these pictures, as their alt texts and real widths. */
async function expectListed(visit: Visit, title: string, pictures: [string, number][]) {
  const card = cardOf(visit, title);
  await expect(card).toHaveCount(1);
  const read = (all: HTMLImageElement[]) => all.map((image) => [image.alt, image.naturalWidth]);
  await expect.poll(() => card.getByRole("img").evaluateAll(read)).toEqual(pictures);
}

export function noteScenarios(example: Example) {
  /** Stores a note whose pictures are 1, 2… wide, and gives its title and the path of its editor. */
  async function storeNote(...alts: string[]) {
    const title = unique();
    const body = new FormData();
    body.set("title", title);
    body.set("content", CONTENT);
    for (const [index, alt] of alts.entries()) {
      const { name, mimeType: type, buffer } = picture(index + 1);
      body.set(`images.${index}.alt`, alt);
      body.set(`images.${index}.file`, new File([buffer], name, { type }));
    }
    await fetch(`${example.url}/notes/new`, { method: "POST", body, redirect: "manual" });
    const list = await (await fetch(`${example.url}/?q=${title}`)).text();
    return { title, path: list.match(/href="(\/notes\/(?!new")\w+)"/)![1]! };
  }

  test("the router's blocker asks about unsaved edits, and never about a save", async () => {
    const { title, path } = await storeNote();
    const visit = await Visit.open(example, path, "on");
    const { page } = visit;
    const questions: string[] = [];
    let leaves = false;
    page.on("dialog", (dialog) => {
      questions.push(dialog.message());
      void (leaves ? dialog.accept() : dialog.dismiss());
    });
    const cancel = () => page.getByRole("link", { name: "Cancel" }).click();

    await cancel();
    await expect(visit.field("Content")).toHaveCount(0);
    await page.goBack();
    await visit.fill({ Content: "Unsaved" });
    await cancel();
    await expect.poll(() => questions).toEqual([expect.stringContaining("unsaved changes")]);
    await page.evaluate(() => history.forward());
    await expect.poll(() => questions.length).toBe(2);
    await expect.poll(() => new URL(page.url()).pathname).toBe(path);
    await expect(visit.field("Content")).toHaveValue("Unsaved");

    leaves = true;
    await cancel();
    await expect(visit.field("Content")).toHaveCount(0);
    await page.goBack();
    await visit.fill({ Content: "Saved" });
    await visit.press("Save note");
    await expect(cardOf(visit, title)).toContainText("Saved");
    expect(questions).toHaveLength(3);
  });

  describe.each(MODES)("notes, scripts %s", (mode) => {
    test("the list's buttons keep what is typed, and Enter saves the note with its files", async () => {
      const visit = await Visit.open(example, "/notes/new", mode);
      const title = unique();
      // The title is still blank, which must not stop the buttons.
      await visit.fill({ Content: CONTENT });
      for (const [index, alt] of ["Heron", "Otter", "Vole"].entries()) {
        await visit.press("Add image");
        await altOf(visit, index + 1).fill(alt);
      }
      await visit.press("Move image 3 up");
      await expectAlts(visit, ["Heron", "Vole", "Otter"]);
      await visit.press("Remove image 1");
      await expectAlts(visit, ["Vole", "Otter"]);
      await expect(visit.summary).toBeHidden();
      expect(visit.posts).toHaveLength(mode === "on" ? 0 : 5);

      await visit.fill({ Title: title });
      await fileOf(visit, 1).setInputFiles(picture(7));
      await fileOf(visit, 2).setInputFiles(picture(8));
      await visit.submitBy(() => altOf(visit, 2).press("Enter"));
      await expectListed(visit, title, [
        ["Vole", 7],
        ["Otter", 8],
      ]);
      await expect(cardOf(visit, title)).toContainText(CONTENT);
    });

    test("errors land on their rows, and the corrected note is saved", async () => {
      const visit = await Visit.open(example, "/notes/new", mode);
      const title = unique();
      await visit.press("Add image");
      await visit.press("Add image");
      await visit.fill({ Title: title, Content: CONTENT });
      await altOf(visit, 1).fill("Heron");
      await fileOf(visit, 1).setInputFiles({ ...picture(1), mimeType: "image/svg+xml" });
      await altOf(visit, 2).fill(" ");
      await visit.submit("Save note");

      const errors = ["Choose a PNG, JPEG, WebP or GIF", "Choose an image", "Describe the image"];
      await expect(visit.summary.getByRole("link")).toHaveText(errors);
      await expect(visit.summary).toBeFocused();
      for (const [index, field] of [
        fileOf(visit, 1),
        fileOf(visit, 2),
        altOf(visit, 2),
      ].entries()) {
        await visit.expectError(field, errors[index]!);
        await visit.summary.getByRole("link").nth(index).click();
        await expect(field).toBeFocused();
      }
      await visit.expectValues({ Title: title, Content: CONTENT });

      await fileOf(visit, 1).setInputFiles(picture(3));
      await fileOf(visit, 2).setInputFiles(picture(4));
      await altOf(visit, 2).fill("Otter");
      await visit.submit("Save note");
      await expectListed(visit, title, [
        ["Heron", 3],
        ["Otter", 4],
      ]);
    });

    test("an edit keeps, moves, replaces, removes and adds images, up to five", async () => {
      const { title, path } = await storeNote("A", "B", "C", "D", "E");
      const visit = await Visit.open(example, path, mode);
      await visit.expectValues({ Title: title, Content: CONTENT });
      await expect(visit.button("Add image")).toBeDisabled();
      await visit.fill({ Title: `${title}, edited` });
      await visit.press("Remove image 2");
      await visit.press("Move image 1 down");
      await visit.press("Add image");
      await expectAlts(visit, ["C", "A", "D", "E", ""]);
      const widths = (all: HTMLImageElement[]) => all.map((image) => image.naturalWidth);
      const stored = visit.page.getByAltText("As last saved");
      await expect.poll(() => stored.evaluateAll(widths)).toEqual([3, 1, 4, 5]);

      await fileOf(visit, 3).setInputFiles(picture(40));
      await fileOf(visit, 5).setInputFiles(picture(6));
      await altOf(visit, 5).fill("F");
      await visit.submit("Save note");
      await expectListed(visit, `${title}, edited`, [
        ["C", 3],
        ["A", 1],
        ["D", 40],
        ["E", 5],
        ["F", 6],
      ]);
    });

    test("search puts the query in the URL, and follows the Back button", async () => {
      const visit = await Visit.open(example, "/?q=javascript", mode);
      const titles = visit.page.getByRole("article").getByRole("heading");
      await visit.fill({ "Find a note": "two leeks" });
      await visit.submit("Search");
      await expect(visit.page).toHaveURL("/?q=two+leeks");
      await expect(titles).toHaveText(["Soup"]);
      expect(visit.posts).toEqual([]);

      await visit.page.goBack();
      await expect(titles).toHaveText(["Things to try"]);
      // After a page load, the browser itself brings back what was typed.
      if (SCRIPTED.includes(mode)) await visit.expectValues({ "Find a note": "javascript" });
    });
  });

  test.each(MODES.slice(0, 2))(
    "notes: a save that fails half way changes nothing, scripts %s",
    async (mode) => {
      const { title, path } = await storeNote("A", "B");
      const visit = await Visit.open(example, path, mode);
      const other = await Visit.open(example, path, mode);
      await other.press("Remove image 2");
      await other.submit("Save note");
      await expectListed(other, title, [["A", 1]]);

      await visit.fill({ Title: "Never saved" });
      await visit.press("Remove image 1");
      await visit.submit("Save note");
      await expect(visit.summary).toContainText("was deleted while you were editing");
      await visit.expectValues({ Title: "Never saved" });
      await other.goTo("/");
      await expectListed(other, title, [["A", 1]]);
      // The deleted image's preview.
      visit.excuse(/404/);
    },
  );

  test("notes: a file follows its row, and outlasts a dropped network", async () => {
    const visit = await Visit.open(example, "/notes/new", "on");
    const title = unique();
    await visit.fill({ Title: title, Content: CONTENT });
    for (const [index, alt] of ["Heron", "Otter"].entries()) {
      await visit.press("Add image");
      await fileOf(visit, index + 1).setInputFiles(picture(index + 1));
      await altOf(visit, index + 1).fill(alt);
    }
    await visit.press("Move image 2 up");
    await visit.failOffline("Save note");
    await visit.submitBy(() => visit.button("Save note").dblclick());
    await expectListed(visit, title, [
      ["Otter", 2],
      ["Heron", 1],
    ]);
    expect(visit.posts).toHaveLength(2);
  });
}
