// Runs tests on other versions of React, React Hook Form and Zod than those in package.json.
// The arguments name sets of versions.ts. Any others go to Vitest, such as a file's name.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, root, run } from "../support/run";
import { specsOf, VERSION_SETS } from "./versions";

const isSet = (name: string): name is keyof typeof VERSION_SETS => name in VERSION_SETS;
const args = process.argv.slice(2);

for (const name of args.filter(isSet)) {
  const { packages } = VERSION_SETS[name];
  console.log(`\nOn ${specsOf(packages).join(", ")}:`);

  const folder = join(root, ".floors", name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: packages }));
  // A peer that the set does not name comes from the checkout.
  await run(folder, "npm", "install", "--legacy-peer-deps", "--ignore-scripts");

  const config = join(root, "tests/floors/vitest.config.ts");
  // Vite warns that the builder's imports have no extensions, which its default loader allows.
  const env = { ...process.env, VERSION_SET: name, VITE_CONFIG_NATIVE_IGNORE_WARNING: "true" };
  const { status } = spawnSync(
    bin("vitest"),
    ["run", "--config", config, ...args.filter((arg) => !isSet(arg))],
    { cwd: root, stdio: "inherit", env },
  );
  if (status !== 0) process.exitCode = 1;
}
