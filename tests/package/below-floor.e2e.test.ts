import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { App } from "../support/app";
import { packedTarball } from "../support/built-package";
import { bundle } from "../support/bundle";

/** Prints what each part does here. An import that cannot be linked fails the whole script. */
const TRY_EACH_PART = `
import { useZodForm } from "formstead";
import { Form, FormField, FormItem, FormLabel } from "formstead/chain";
import { parseForm } from "formstead/server";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { useForm } from "react-hook-form";
import * as z from "zod";

const schema = z.object({ name: z.string() });
const render = () => h(FormItem, null, h(FormLabel, null, "Name"));
const field = (form) => h(Form, form, h(FormField, { name: "name", render }));
const draw = (useIt) => /<label.*Name/.test(renderToString(h(() => field(useIt()))));
const parts = {
  chain: () => draw(useForm),
  form: () => draw(() => useZodForm(schema)),
  server: async () => (await parseForm(new URLSearchParams("name=A"), { schema })).value.name === "A",
};

const outcomes = {};
for (const [name, works] of Object.entries(parts)) {
  outcomes[name] = await Promise.resolve().then(works).catch(({ message }) => message);
}
console.log(JSON.stringify(outcomes));
`;

const needs = (what) => expect.stringContaining(what);

const app = new App();
afterAll(() => app.remove());
beforeAll(() => app.write({ "try.js": TRY_EACH_PART }));

describe.each([
  {
    old: "React",
    packages: ["react@18.2.0", "react-dom@18.2.0", "react-hook-form@7.55.0", "zod@4.3.0"],
    expected: {
      chain: true,
      form: needs("react 19.0 or later"),
      server: true,
    },
  },
  {
    old: "React Hook Form",
    packages: ["react@19.0.0", "react-dom@19.0.0", "react-hook-form@7.55.0", "zod@4.3.0"],
    expected: { chain: true, form: needs("react-hook-form 7.86 or later"), server: true },
  },
  {
    old: "Zod",
    packages: ["react@19.0.0", "react-dom@19.0.0", "react-hook-form@7.86.0", "zod@3.25.76"],
    expected: { chain: true, form: needs("zod 4.3 or later"), server: needs("zod 4.3 or later") },
  },
])("the packed package with an old $old", ({ packages, expected }) => {
  // npm refuses this if a peer range does not admit these versions.
  beforeAll(async () => app.install("--save-exact", await packedTarball(), ...packages));

  it("runs the parts that it can, and names the version that the others need", async () => {
    // React 18 may follow the line with a warning about the part that was refused.
    const [outcomes] = (await app.run("node", "try.js")).split("\n");
    expect(JSON.parse(outcomes)).toEqual(expected);
  });

  it("imports no name that a bundler cannot find", async () => {
    const everything = ["formstead", "formstead/core", "formstead/server"]
      .map((entry, index) => `export * as entry${index} from "${entry}";`)
      .join("\n");
    expect((await bundle(everything, [], app.folder)).packages).toContain("formstead");
  });
});
