import { name, version } from "../../package.json";

/** The package is not published, so it installs from the tarball that `npm pack` makes. */
export const packageCommand = `npm install path/to/${name}-${version}.tgz react-hook-form zod`;

const add = (paths: string[]): string => `npx shadcn add ${paths.join(" ")}`;

/** The command that adds registry items from the installed package. */
export const addFromPackage = (items: string[]): string =>
  add(items.map((item) => `./node_modules/${name}/r/${item}.json`));

/** The command that adds registry items from beside this Storybook, wherever that is served. */
export const addFromStorybook = (items: string[]): string =>
  add(items.map((item) => new URL(`r/${item}.json`, location.href).href));
