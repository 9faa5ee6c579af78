import { relative } from "node:path";
import { readModule, relativeSpecifier } from "../../registry/builder/modules";
import { pointImports } from "../../registry/builder/point-imports";

/**
 * A source file's text with each import pointed at the built file that defines the name. Through
 * "formstead/core", the chain would load Zod and all that needs a newer React.
 */
export function distSource(fileName: string): string {
  const path = relative(".", fileName).replaceAll("\\", "/");
  const ofFile = (imported: string): string => relativeSpecifier(path, imported);
  return pointImports(readModule(path), { ofFile, ofDefinition: (found) => ofFile(found.path) });
}
