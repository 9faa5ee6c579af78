import { expect, it } from "vitest";
import { bundle } from "../support/bundle";

const CHAIN = `export {
  Form, FormField, FormItem, FormLabel, FormControl, FormDescription, FormMessage, useFormField,
} from "formstead";`;
const NOT_COUNTED = ["react", "react-dom", "react-hook-form", "tailwind-merge"];

it("keeps the chain within 5,000 bytes gzip", async ({ annotate }) => {
  const { gzip } = await bundle(CHAIN, NOT_COUNTED);
  await annotate(`${gzip} bytes`);
  expect(gzip).toBeLessThanOrEqual(5000);
});

it("pulls no Zod, and no field's dependency, in with the chain", async () => {
  const { packages } = await bundle(CHAIN, NOT_COUNTED);
  const expected = [...NOT_COUNTED, "class-variance-authority", "clsx"];
  expect(packages).toContain("@radix-ui/react-slot");
  expect(
    packages.filter((name) => !expected.includes(name) && !name.startsWith("@radix-ui/")),
  ).toEqual([]);
});
