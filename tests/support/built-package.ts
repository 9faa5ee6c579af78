import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bin, root, run } from "./run";

const CACHE = join(root, "node_modules/.cache/formstead");
const SHIPPED_AS_IS = ["README.md", "CHANGELOG.md", "LICENSE", "docs"];
const INPUTS = ["src", "registry", ".config", "tsconfig.json"];
const KEEP_MS = 60 * 60 * 1000;

function fingerprint(): string {
  const hash = createHash("sha256");
  function add(path: string): void {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(path).update(fs.readFileSync(path));
    if (stats?.isDirectory()) for (const name of fs.readdirSync(path)) add(join(path, name));
  }
  for (const input of [...INPUTS, ...SHIPPED_AS_IS, "package.json", "package-lock.json"]) {
    add(join(root, input));
  }
  return hash.digest("hex").slice(0, 16);
}

async function buildInto(folder: string): Promise<void> {
  await run(root, bin("tsx"), ".config/builder/index.ts", folder);
  for (const name of SHIPPED_AS_IS.filter((name) => fs.existsSync(join(root, name)))) {
    fs.cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  // Without its scripts, because `npm pack` would run `prepare` and build again.
  const { scripts, ...manifest } = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  await run(folder, "npm", "pack");
  fs.renameSync(join(folder, `formstead-${manifest.version}.tgz`), join(folder, "formstead.tgz"));
}

/** Whether a live process is building this folder. A draft's name ends in its builder's pid. */
function isBeingBuilt(key: string): boolean {
  return fs.readdirSync(CACHE).some((name) => {
    try {
      return name.startsWith(`${key}.`) && process.kill(Number(name.split(".")[1]), 0);
    } catch {
      return false;
    }
  });
}

function removeOldBuilds(): void {
  for (const path of fs.readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const used = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - used > KEEP_MS) fs.rmSync(path, { recursive: true, force: true });
  }
}

async function buildOnce(): Promise<string> {
  const key = fingerprint();
  const folder = join(CACHE, key);
  fs.mkdirSync(CACHE, { recursive: true });
  while (isBeingBuilt(key)) await sleep(200);
  if (!fs.existsSync(folder)) {
    const draft = `${folder}.${process.pid}`;
    fs.mkdirSync(draft);
    try {
      await buildInto(draft);
      // Renaming is atomic, so nobody sees half a build. Of two that raced, the first stands.
      if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  fs.utimesSync(folder, new Date(), new Date());
  removeOldBuilds();
  return folder;
}

let built: Promise<string> | undefined;

/**
 * A folder that holds the package as it ships (package.json, dist/, r/, docs/). It is built once for each
 * state of the sources and shared between test files and runs, so do not write to it.
 */
export function builtPackage(): Promise<string> {
  return (built ??= buildOnce());
}

/** The path of the `npm pack` tarball of `builtPackage()`. */
export async function packedTarball(): Promise<string> {
  return join(await builtPackage(), "formstead.tgz");
}
