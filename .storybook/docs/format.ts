import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** Lays out a source whose lines have changed length with the controls. */
export function formatSource(source: string): Promise<string> {
  return format(source, { parser: "babel-ts", plugins: [babel, estree], printWidth: 90 });
}
