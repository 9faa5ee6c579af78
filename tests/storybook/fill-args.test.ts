import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { examplesOf } from "../../.storybook/catalog/examples";
import { fillArgs } from "../../.storybook/docs/fill-args";
import { formatSource } from "../../.storybook/docs/format";
import { evaluate } from "./evaluate";

test("whatever is typed into a control means the same in the source", async () => {
  const source = "export default () => <p lang={args.lang} {...args}>{args.children}</p>";
  const awkward = fc.constantFrom(
    "{...args}",
    "args.lang",
    "&amp;",
    "$&",
    '"',
    "\\",
    "\n",
    " ",
    "a",
    "ü",
  );
  const text = fc.oneof(fc.string(), fc.string({ unit: awkward }));
  await fc.assert(
    fc.asyncProperty(fc.record({ lang: text, title: text, children: text }), async (args) => {
      const pasted = evaluate(await formatSource(fillArgs(source, args))).default;
      expect(renderToStaticMarkup(pasted())).toBe(renderToStaticMarkup(createElement("p", args)));
    }),
    { seed: 6, numRuns: 100 },
  );
});

test("args that change nothing are left out", () => {
  const props = [
    { name: "movable", default: "true" },
    { name: "size", default: '"sm"' },
  ];
  const args = {
    disabled: false,
    movable: false,
    size: "sm",
    hint: undefined,
    className: "",
    onClick() {},
    min: 0,
    open: true,
  };
  expect(fillArgs("<A {...args} />", args, props)).toBe("<A movable={false} min={0} open />");
});

test("an example takes what it uses from its file, and no more", () => {
  const examples = examplesOf(`
import { Button, Input, type ButtonProps } from "formstead";
import { helper } from "../helper";
const word = "Go";
const unused = <Input />;
const words = { word };
function Example(args: ButtonProps) { return <Button {...args}>{words.word}</Button>; }
function Staged() { return helper(); }`);

  expect(Object.keys(examples)).toEqual(["Example"]);
  expect(examples.Example.split(/\n+/)).toEqual([
    'import { Button } from "formstead";',
    'const word = "Go";',
    "const words = { word };",
    "export default function Example() { return <Button {...args}>{words.word}</Button>; }",
  ]);
});

test("an attribute after the spread replaces the arg of its name, in that tag alone", () => {
  expect(fillArgs(`<A {...args} /><A {...args} title="Own" />`, { title: "Arg", size: "sm" })).toBe(
    `<A title="Arg" size="sm" /><A size="sm" title="Own" />`,
  );
});
