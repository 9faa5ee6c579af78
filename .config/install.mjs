// Installs dependencies when they are missing or the lock file has changed, so that `npm start`
// and `npm test` are all that a fresh clone needs. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stamp = "node_modules/.installed-lock";
const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  // Scripts are skipped: no dependency needs one, and `prepare` would build the package for nothing.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --prefer-offline", {
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
