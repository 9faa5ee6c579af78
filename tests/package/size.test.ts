import { expect, it } from "vitest";
import { bundle } from "../support/bundle";

const CHAIN = `export {
  Form, FormField, FormItem, FormLabel, FormControl, FormDescription, FormMessage, useFormField,
} from "formstead";`;
const NOT_COUNTED = ["react", "react-dom", "react-hook-form", "tailwind-merge"];

it("keeps the chain within 6,500 bytes gzip", async ({ annotate }) => {
  const { gzip } = await bundle(CHAIN, NOT_COUNTED);
  await annotate(`${gzip} bytes`);
  expect(gzip).toBeLessThanOrEqual(6500);
});

it("pulls no Zod, and no field's dependency, in with the chain", async () => {
  const { packages } = await bundle(CHAIN, NOT_COUNTED);
  const expected = [...NOT_COUNTED, "class-variance-authority", "clsx"];
  expect(packages).toContain("react-hook-form");
  expect(packages.filter((name) => !expected.includes(name))).toEqual([]);
});

const STYLED_SIGN_IN = `export {
  FormRoot, FormSubmit, PasswordField, TextField, useZodForm,
} from "formstead";`;
const HEADLESS_SIGN_IN = `export {
  FormControl, FormField, FormItem, FormLabel, FormMessage, FormRoot, FormSubmit, useZodForm,
} from "formstead/core";`;

// The goals are 40,000 and 53,000 bytes. These ceilings keep the forms from growing unnoticed.
it.for([
  { name: "headless", code: HEADLESS_SIGN_IN, limit: 57_500, isStyled: false },
  { name: "styled", code: STYLED_SIGN_IN, limit: 73_000, isStyled: true },
])(
  "keeps a $name sign-in form within $limit bytes gzip, React and Zod not counted",
  async ({ code, limit, isStyled }, { annotate }) => {
    const { gzip, packages } = await bundle(code, ["react", "react-dom", "zod"]);
    await annotate(`${gzip} bytes`);
    expect(packages).toContain("react-hook-form");
    expect(packages.includes("tailwind-merge")).toBe(isStyled);
    expect(gzip).toBeLessThanOrEqual(limit);
  },
);
