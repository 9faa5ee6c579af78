import { name, version } from "../../package.json";

/** The package is not published, so it installs from the tarball that `npm pack` makes. */
export const packageCommand = `npm install path/to/${name}-${version}.tgz react-hook-form zod`;

/** The address of a registry item beside this Storybook, wherever that is served. */
export const registryUrl = (item: string): string => new URL(`r/${item}.json`, location.href).href;
