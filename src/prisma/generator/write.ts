import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { HEADER } from "./module";

/** Writes `index.ts`, unless that would replace someone else's file. */
export async function writeModule(folder: string, code: string): Promise<void> {
  const path = join(folder, "index.ts");
  const previous = await readFile(path, "utf8").catch(() => "");
  if (previous.trim() && !previous.includes(HEADER)) {
    throw new Error(`${path} is not a generated file. Set "output" to a folder of its own.`);
  }
  await mkdir(folder, { recursive: true });
  // An untouched file keeps watchers and incremental builds quiet.
  if (previous !== code) await writeFile(path, code);
}
