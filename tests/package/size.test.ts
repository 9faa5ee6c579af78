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
  expect(packages).toContain("@radix-ui/react-slot");
  expect(
    packages.filter((name) => !expected.includes(name) && !name.startsWith("@radix-ui/")),
  ).toEqual([]);
});

// The goal is 40,000 bytes (docs/performance.md). This keeps the form from growing meanwhile.
it("keeps a sign-in form within 50,500 bytes gzip, React and Zod not counted", async ({
  annotate,
}) => {
  const code = `export { FormRoot, FormSubmit, PasswordField, TextField, useZodForm } from "formstead";`;
  const { gzip, packages } = await bundle(code, ["react", "react-dom", "zod"]);
  await annotate(`${gzip} bytes`);
  expect(packages).toEqual(expect.arrayContaining(["react-hook-form", "tailwind-merge"]));
  expect(gzip).toBeLessThanOrEqual(50_500);
});
