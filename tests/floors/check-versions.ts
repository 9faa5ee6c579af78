// A run that quietly used the checkout's own versions would pass and prove nothing.
import { version as react } from "react";
import hookForm from "react-hook-form/package.json";
import { expect, inject } from "vitest";
import { version } from "zod/v4/core";

const wanted = inject("packages");
const loaded = {
  react,
  "react-hook-form": hookForm.version,
  zod: `${version.major}.${version.minor}.${version.patch}`,
};

for (const name of Object.keys(loaded).filter((name) => name in wanted)) {
  expect(loaded[name], name).toBe(wanted[name]);
}
