import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { bin, run } from "./run";

/** As strict as Vite's React template. */
export const APP_COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2022", "DOM", "DOM.Iterable"],
  module: "ESNext",
  moduleResolution: "Bundler",
  jsx: "react-jsx",
  types: [],
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A user's project, in a temporary folder from which nothing of the checkout can be resolved. */
export class App {
  readonly folder: string;

  constructor(parent = tmpdir()) {
    this.folder = realpathSync(mkdtempSync(join(parent, "formstead-app-")));
    this.write({ "package.json": { name: "app", private: true, type: "module" } });
  }

  /** Another app with the same packages, which it finds above it with no install of its own. */
  sharingPackages(): App {
    const other = new App(this.folder);
    other.write({ "package.json": this.read("package.json") });
    return other;
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), "utf8");
  }

  /** Writes files by their paths in the app. An object is written as JSON. */
  write(files: Record<string, string | object>): void {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content, null, 2));
    }
  }

  run(command: string, ...args: string[]): Promise<string> {
    return run(this.folder, command, ...args);
  }

  /** Runs `npm install`. One of our dev dependencies is installed at the version that we test. */
  async install(...packages: string[]): Promise<void> {
    const versions: Record<string, string> = manifest.devDependencies;
    const pinned = packages.map((name) => (versions[name] ? `${name}@${versions[name]}` : name));
    await this.run("npm", "install", ...pinned);
  }

  /** Resolves to what `tsc` printed, which is nothing, or rejects with the errors. */
  typeCheck(...flags: string[]): Promise<string> {
    return this.run(bin("tsc"), ...flags);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
