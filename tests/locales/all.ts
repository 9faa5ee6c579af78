import type * as German from "formstead/locales/de";

const modules = import.meta.glob<typeof German>("../../src/locales/*.ts", { eager: true });

/** Every shipped language, by its tag. */
export const locales = Object.fromEntries(
  Object.entries(modules).map(([path, module]) => [/(\w+)\.ts$/.exec(path)![1]!, module]),
);
export const tags = Object.keys(locales);
