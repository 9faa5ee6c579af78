// `npm run test:git-install`: installs the last commit from a git URL, as a user would. It is not
// part of `npm test`, because npm first installs all our dev dependencies to run `prepare`.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { App } from "../support/app";
import { root } from "../support/run";

const CHECK = `
  import { readFileSync } from "node:fs";
  import { Input } from "formstead";
  import { createElement } from "react";
  import { renderToString } from "react-dom/server";

  for (const file of ["server", "prisma", "styles.css", "tailwind.css", "r/form.json"]) {
    readFileSync(new URL(import.meta.resolve("formstead/" + file)));
  }
  console.log(renderToString(createElement(Input)));
`;

const app = new App();
try {
  await app.install(`git+${pathToFileURL(root).href}`, "react", "react-dom", "zod");
  app.write({ "check.js": CHECK });
  assert.match(await app.run("node", "check.js"), /^<input data-slot="input"/);
  console.log("Installing from a git URL works.");
} finally {
  app.remove();
}
