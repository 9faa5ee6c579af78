// An app that adds an item again gets today's files over those of the released item, and the CLI
// deletes nothing. So each path of the released item is written: with today's file, with
// re-exports of the names that it had, or empty, because its old code would no longer compile.
import released from "../released.json" with { type: "json" };
import { writeBindings } from "./bindings";
import { addressesFrom, copyFile, type CopiedFile } from "./copy-file";
import { findExport, findPublicExport } from "./find-export";
import { HOME, sourceAt } from "./targets";

const ITEMS: Record<string, string[]> = released.items;
const EXPORTS: Record<string, string[]> = released.exports;

// The comment follows the code because the CLI drops a leading one.
const EMPTIED = "export {}; // This replaces a file of Formstead 0.1. You can delete it.\n";

/** Adds re-exports of the names that were released at a file's path and that it lacks. */
function withReleasedExports(file: CopiedFile, lacks: (name: string) => boolean): CopiedFile {
  const missing = EXPORTS[file.target.slice(HOME.length)]?.filter(lacks) ?? [];
  if (missing.length === 0) return file;

  const imports = [...file.imports];
  const { ofDefinition } = addressesFrom(file.target, "full", imports);
  const bindings = missing.map((alias) => {
    const definition = findPublicExport(alias);
    return { ...definition, alias, from: ofDefinition(definition) };
  });
  const content = `${file.content}\n${writeBindings("export", bindings)}\n`.trimStart();
  return { ...file, content, imports };
}

/** The released files that defined a name. */
export function releasedTargetsOf(name: string): string[] {
  return Object.keys(EXPORTS)
    .filter((place) => EXPORTS[place]!.includes(name) && !place.endsWith("/index.ts"))
    .map((place) => HOME + place);
}

/** The full copy of a source file. */
export function fullCopy(path: string): CopiedFile {
  return withReleasedExports(copyFile(path, "full"), (name) => !findExport(path, name));
}

/** What an item writes to the paths that it had when it was released. */
export function releasedFiles(item: string): CopiedFile[] {
  return (ITEMS[item] ?? [])
    .filter((place) => !released.selfContained.includes(place))
    .map((place) => {
      const target = HOME + place;
      const source = sourceAt(target);
      if (source) return fullCopy(source);
      const blank: CopiedFile = { path: `generated/${place}`, target, content: "", imports: [] };
      return EXPORTS[place]
        ? withReleasedExports(blank, () => true)
        : { ...blank, content: EMPTIED };
    });
}
