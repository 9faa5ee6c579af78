import { expect, test } from "vitest";
import { bundle } from "../support/bundle";

const LIBRARIES = ["@internationalized/number", "downshift", "input-otp"];

test.each([
  ["TextField", []],
  ["NumberField", ["@internationalized/number"]],
  ["ComboboxField", ["downshift"]],
  ["OtpField", ["input-otp"]],
  ["TagsField", []],
  ["FileField", []],
])("%s brings in no other field's library", async (name, own) => {
  const peers = ["react", "react-dom", "react-hook-form", "zod"];
  const { packages } = await bundle(`export { ${name} } from "formstead";`, peers);
  expect(packages.filter((one) => LIBRARIES.includes(one))).toEqual(own);
});
