import { posix } from "node:path";
import released from "../released.json" with { type: "json" };
import { findPublicExport } from "./find-export";
import { modulesAt, withoutExtension } from "./modules";

/** Our files have a folder of their own in an app, so that none of the app's is hit. */
export const HOME = "@components/formstead/";

/** Where each file or folder lands in `HOME`. The first that matches counts. */
const PLACES = [
  ["src/ui/cn.ts", "lib/cn.ts"],
  ["src/ui/parts/", "form/"],
  ["src/ui/", ""],
  ["src/", ""],
  ["registry/blocks/", "blocks/"],
] as const;

const RELEASED_EXPORTS: Record<string, string[]> = released.exports;
const RELEASED_PATHS = new Set(Object.values(released.items).flat());

/** Whether a file is markup and classes, which is all that the `ui` registry copies. */
export function isUiFile(path: string): boolean {
  return path.startsWith("src/ui/") || path.startsWith("registry/blocks/");
}

function usualPlace(path: string): string {
  const [start, place] = PLACES.find(([start]) => path.startsWith(start))!;
  return place + path.slice(start.length);
}

/** The released path of a ui file that has moved to another folder since. */
function formerPlace(path: string): string | undefined {
  if (!path.startsWith("src/ui/") || RELEASED_PATHS.has(usualPlace(path))) return undefined;
  return Object.keys(RELEASED_EXPORTS).find(
    (place) =>
      !place.startsWith("blocks/") &&
      posix.basename(place) === posix.basename(path) &&
      RELEASED_EXPORTS[place]!.some((name) => findPublicExport(name).path === path),
  );
}

/** Beside an old `a.ts`, an import of "./a" might not reach a new `a.tsx`, or the other way round. */
function clearOfOldTwin(place: string): string {
  const twin = place.endsWith("x") ? place.slice(0, -1) : `${place}x`;
  if (!RELEASED_PATHS.has(twin)) return place;
  return `${withoutExtension(place)}/${posix.basename(place)}`;
}

function placeSources(): Map<string, string> {
  const paths = ["src", "registry/blocks"].flatMap(modulesAt);
  const usualPlaces = new Set(paths.map(usualPlace));
  const sources = new Map<string, string>();
  for (const path of paths) {
    const former = formerPlace(path);
    const place = former && !usualPlaces.has(former) ? former : clearOfOldTwin(usualPlace(path));
    const other = sources.get(HOME + place);
    // No item carries an index of src/ui: imports through one are traced to the files behind it.
    if (other && posix.basename(path) !== "index.ts") {
      throw new Error(`${path} and ${other} would both be copied to ${HOME}${place}.`);
    }
    if (!other) sources.set(HOME + place, path);
  }
  return sources;
}

const SOURCES = placeSources();
const TARGETS = new Map([...SOURCES].map(([target, path]) => [path, target]));

/** Where the shadcn CLI writes a source file. */
export function targetOf(path: string): string {
  const target = TARGETS.get(path);
  if (target) return target;
  throw new Error(`${path} cannot be part of an item. Move it into src/ or registry/blocks/.`);
}

/** The source file that is written to a target, if there is one. */
export function sourceAt(target: string): string | undefined {
  return SOURCES.get(target);
}
