import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../support/run";

/** The files of steps and reviews that are left in a bundle of these exports. */
async function stepFilesIn(names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from "formstead";`, resolveDir: root },
    absWorkingDir: root,
    tsconfig: "tsconfig.json",
    external: ["react", "react-dom", "react-hook-form", "zod"],
    bundle: true,
    format: "esm",
    jsx: "automatic",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([path, { bytesInOutput }]) => bytesInOutput && /^src\/.*(step|review)/.test(path))
    .map(([path]) => path);
}

test("a form without steps carries none of their code", async () => {
  const form = "FormRoot, FormSubmit, FormErrorSummary, FormDraft, TextField, useZodForm";
  expect(await stepFilesIn(form)).toEqual([]);
});

test("steps without a review carry none of its code", async () => {
  const files = await stepFilesIn("FormSteps, FormStep, FormStepList, FormStepButtons");
  expect(files).toContain("src/core/steps/steps-model.ts");
  expect(files.filter((path) => /review|answers/.test(path))).toEqual([]);
});
