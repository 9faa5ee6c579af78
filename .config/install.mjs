// Installs dependencies when they are missing or the lock file has changed, so that `npm start`
// and `npm test` are all that a fresh clone needs. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stamp = "node_modules/.installed-lock";
const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

// `prepare` also runs at the end of an install, which must not set off another.
const isCurrent = process.argv.includes("--if-missing")
  ? existsSync("node_modules/tsup")
  : existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;

if (!isCurrent) {
  // Scripts are skipped: no dependency needs one, and `prepare` would build the package for nothing.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --prefer-offline", {
    // To stderr, which leaves the output of `npm pack` fit for parsing.
    stdio: ["inherit", process.stderr, "inherit"],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
