import * as resolvers from "@hookform/resolvers/zod";
import { transformSync } from "esbuild";
import * as formstead from "formstead";
import * as german from "formstead/locales/de";
import * as prisma from "formstead/prisma";
import * as server from "formstead/server";
import * as react from "react";
import * as hookForm from "react-hook-form";
import * as jsx from "react/jsx-runtime";
import * as zod from "zod";

const PACKAGES: Record<string, object> = {
  "@hookform/resolvers/zod": resolvers,
  formstead,
  "formstead/locales/de": german,
  "formstead/prisma": prisma,
  "formstead/server": server,
  react,
  "react-hook-form": hookForm,
  "react/jsx-runtime": jsx,
  zod,
};

/** Runs a module's source in an app that has only these packages, and gives its exports. */
export function evaluate(source: string) {
  const { code } = transformSync(source, { loader: "tsx", format: "cjs", jsx: "automatic" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, (name: string) => {
    if (!PACKAGES[name]) throw new Error(`An app has no "${name}".`);
    return PACKAGES[name];
  });
  return module.exports;
}
