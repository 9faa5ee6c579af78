export interface VersionSet {
  /** Exact versions that take the place of those in package.json. */
  packages: Record<string, string>;
  /** The tests to run on them, as patterns under tests/ with no ending. */
  tests: string[];
}

/** What a shadcn app has had for years, and `shadcn add` leaves as it is. */
const STYLING = { "class-variance-authority": "0.7.0", "tailwind-merge": "2.2.0" };

/** The floors that docs/versions.md states, and the next major version of React Hook Form. */
export const VERSION_SETS = {
  chain: {
    packages: { react: "18.2.0", "react-dom": "18.2.0", "react-hook-form": "7.55.0", ...STYLING },
    tests: ["chain/**/*"],
  },
  full: {
    packages: {
      react: "19.0.0",
      "react-dom": "19.0.0",
      "react-hook-form": "7.86.0",
      zod: "4.3.0",
      "input-otp": "1.4.2",
      ...STYLING,
    },
    tests: ["{form,hook-form,lists,schema,server}/**/*", "fields/*behaviour", "blocks/*"],
  },
  beta: {
    packages: { "react-hook-form": "8.0.0-beta.4" },
    tests: ["hook-form/**/*"],
  },
} satisfies Record<string, VersionSet>;

/** Packages as `npm install` takes them. */
export function specsOf(packages: Record<string, string>): string[] {
  return Object.entries(packages).map(([name, version]) => `${name}@${version}`);
}
