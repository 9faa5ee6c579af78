import { build } from "esbuild";
import { execFile } from "node:child_process";
import { chmod, cp, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

const root = fileURLToPath(new URL("../../../", import.meta.url));

export const fixture = (name: string) =>
  readFile(join(root, "tests/prisma/fixtures", name), "utf8");

/** An app in a temporary folder, with our generator on its PATH as `formstead-prisma`. */
export async function createProject() {
  const folder = await mkdtemp(join(tmpdir(), "formstead-prisma-"));
  const path = (name: string) => join(folder, name);
  await symlink(join(root, "node_modules"), path("node_modules"), "dir");
  await writeFile(path("package.json"), `{ "type": "module" }`);
  const bin = path("bin/formstead-prisma");
  await build({
    entryPoints: [join(root, "src/prisma/bin.ts")],
    outfile: bin,
    bundle: true,
    platform: "node",
    format: "esm",
  });
  await chmod(bin, 0o755);

  const env = {
    ...process.env,
    PATH: path("bin") + delimiter + process.env.PATH,
    CHECKPOINT_DISABLE: "1",
    // `generate` never runs the schema engine, but would download it.
    PRISMA_SCHEMA_ENGINE_BINARY: bin,
  };
  const run = (...args: string[]) =>
    new Promise<{ ok: boolean; output: string }>((resolve) => {
      execFile(process.execPath, args, { cwd: folder, env }, (error, stdout, stderr) =>
        resolve({ ok: !error, output: stripVTControlCharacters(stdout + stderr) }),
      );
    });

  return {
    path,
    run,
    load: (name: string) => import(/* @vite-ignore */ path(name)),
    remove: () => rm(folder, { recursive: true, force: true }),

    async generate(schema: string) {
      await writeFile(path("schema.prisma"), schema);
      return run("node_modules/prisma/build/index.js", "generate", "--schema", "schema.prisma");
    },

    /** The compiler's complaints about a fixture (or a generated file), beside the generated code. */
    async typeErrors(file: string, options = {}) {
      if (file.endsWith(".types.ts"))
        await cp(join(root, "tests/prisma/fixtures", file), path(file));
      const compilerOptions = {
        types: [],
        paths: { "formstead/*": [join(root, "src/*/index.ts")], "#src/*": [join(root, "src/*")] },
        ...options,
      };
      const config = { extends: join(root, "tsconfig.json"), compilerOptions, include: [file] };
      await writeFile(path("tsconfig.json"), JSON.stringify(config));
      const { ok, output } = await run("node_modules/typescript/bin/tsc");
      return ok ? "" : output || "tsc failed";
    },
  };
}

/** A project after a successful `prisma generate` of a fixture. */
export async function generateProject(name: string) {
  const project = await createProject();
  const { ok, output } = await project.generate(await fixture(name));
  if (!ok) {
    await project.remove();
    throw new Error(output);
  }
  return { ...project, output, forms: await project.load("forms/index.ts") };
}
