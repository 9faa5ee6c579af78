import { expect, it } from "vitest";
import { bundle } from "../support/bundle";

const BASE =
  "useZodForm, FormRoot, FormField, FormItem, FormLabel, FormControl, FormDescription, FormMessage, Input";
const NOT_COUNTED = ["react", "react-dom", "react-hook-form", "zod", "tailwind-merge"];
const withBase = (names: string) =>
  bundle(`export { ${BASE}, ${names} } from "formstead";`, NOT_COUNTED);

it("adds at most 4,000 bytes gzip for TextField and PasswordField", async ({ annotate }) => {
  const added = (await withBase("TextField, PasswordField")).gzip - (await withBase("")).gzip;
  await annotate(`${added} bytes`);
  expect(added).toBeLessThanOrEqual(4000);
});

it("pulls in no package for the native fields that a form does not need anyway", async () => {
  const fields = await withBase(
    "TextField, TextareaField, PasswordField, CheckboxField, SwitchField, " +
      "CheckboxGroupField, RadioGroupField, SelectField, SliderField, RangeSliderField",
  );
  expect(fields.packages).toEqual((await withBase("")).packages);
});

it("pulls in neither Zod nor another field's dependency with TextField", async () => {
  const { packages } = await bundle(`export { TextField } from "formstead";`);
  expect(packages).toContain("react-hook-form");
  expect(packages.join()).not.toMatch(/zod|downshift|input-otp|internationalized/);
});
