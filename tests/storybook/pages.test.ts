import { readFileSync } from "node:fs";
import * as formstead from "formstead";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { buildCatalog } from "../../.storybook/catalog/build";
import { examplesOf } from "../../.storybook/catalog/examples";
import { fillArgs } from "../../.storybook/docs/fill-args";
import { formatSource } from "../../.storybook/docs/format";
import { importedNames, installPlan } from "../../.storybook/docs/install-plan";
import { fieldPropsOf } from "../../stories/support/field-args";
import { typeErrors } from "../support/type-check";
import { evaluate } from "./evaluate";

const catalog = await buildCatalog();
const modules = import.meta.glob("../../stories/{chain,controls,fields,forms}/*.stories.tsx", {
  eager: true,
});

/** Each component's page, with the source that it shows for each story. */
const pages = await Promise.all(
  Object.entries(modules).map(async ([path, { default: meta, ...stories }]) => {
    const name = meta.title.split("/").pop();
    const examples = examplesOf(readFileSync(new URL(path, import.meta.url), "utf8"));
    const sources = {};
    for (const [key, story] of Object.entries(stories)) {
      const source =
        story.parameters?.docs?.source?.code ?? examples[(story.render ?? meta.render)?.name];
      if (!source || story.tags?.includes("!autodocs")) continue;
      const args = { ...meta.args, ...story.args };
      const props = meta.title.startsWith("Fields/") ? fieldPropsOf(args) : args;
      sources[key] = await formatSource(fillArgs(source, props, catalog[name].props));
    }
    return { name, meta, stories, sources };
  }),
);

describe("the catalog", () => {
  test("finds every export of the package, types too, in a registry item that is no block", () => {
    expect(Object.keys(catalog)).toEqual(
      expect.arrayContaining([...Object.keys(formstead), "ControlOf"]),
    );
    expect(Object.keys(catalog).filter((name) => !catalog[name].copies.full.length)).toEqual([]);
  });

  test("describes every component and prop of the package", () => {
    const bare = Object.keys(formstead).flatMap((name) =>
      [{ ...catalog[name], name: "" }, ...catalog[name].props]
        .filter(({ description }) => !description)
        .map((prop) => `${name} ${prop.name}`),
    );
    expect(bare).toEqual([]);
  });

  test("has inherited props, defaults and the members of a union", () => {
    const propOf = (component, name) => catalog[component].props.find((prop) => prop.name === name);
    expect(propOf("TextField", "label")).toMatchObject({ required: true, type: "ReactNode" });
    expect(propOf("FormSubmit", "size").type).toBe('"default" | "sm" | "lg" | "icon" | "icon-sm"');
    expect(propOf("FormItem", "orientation").default).toBe('"vertical"');
    expect(propOf("Button", "variant").default).toBe('"default"');
    expect(propOf("TextField", "onPointerDown")).toBeUndefined();
  });
});

test("every component has a page", () => {
  const components = Object.keys(formstead).filter((name) => /^[A-Z]/.test(name));
  expect(
    components.filter((name) => !pages.some(({ meta }) => meta.component === formstead[name])),
  ).toEqual([]);
});

test.each(pages)(
  "$name has source that runs, and items that carry what it imports",
  ({ name, sources }) => {
    expect(importedNames(sources.Default)).toContain(name);
    for (const source of Object.values(sources)) {
      const [Example] = Object.values(evaluate(source));
      expect(renderToString(createElement(Example))).toContain("data-slot");
    }
    const names = Object.values(sources).flatMap(importedNames);
    const { items, imports } = installPlan(catalog, names, "full");
    expect(catalog[name].copies.full.some(({ item }) => items.includes(item))).toBe(true);
    expect(imports).not.toContain('from "formstead');
  },
);

test("the install panel copies the looks, and takes the rest from the package", () => {
  const names = ["FormRoot", "TextField", "useZodForm"];
  const { items, imports } = installPlan(catalog, names, "ui");
  expect(items.sort()).toEqual(["text-field", "zod-form"]);
  expect(imports.split("\n")).toEqual([
    'import { TextField } from "@/components/formstead/fields/text-field";',
    'import { FormRoot } from "@/components/formstead/form/form-root";',
    'import { useZodForm } from "formstead/core";',
  ]);
  expect(installPlan(catalog, names, "full").imports).toContain("formstead/form/use-zod-form");
});

test.each(["ui", "full"])("the chain alone is the app's ui/form in the %s registry", (route) => {
  expect(installPlan(catalog, ["FormField", "FormItem"], route)).toEqual({
    items: ["form"],
    imports: 'import { FormField, FormItem } from "@/components/ui/form";',
  });
});

test("every source that a page shows compiles", { timeout: 300_000 }, () => {
  const files = pages.flatMap(({ name, sources }) =>
    Object.entries(sources).map(([story, source]) => [`pasted/${name}-${story}.tsx`, source]),
  );
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});

test("a field's source shows the props that its controls stand for, and no others", () => {
  const controls = { value: "Owl", errorText: "No", state: "read-only", size: "default" };
  expect(fieldPropsOf({ label: "Name", labelPosition: "side", ...controls })).toEqual({
    label: "Name",
    labelPosition: "side",
    readOnly: true,
  });
});
