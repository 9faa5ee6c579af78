// Run from an example's folder. Packs the library and installs it there as an app would get it,
// so that `npm start` is all that a fresh clone needs. Plain JavaScript: it runs before any install.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const LOCK = "package-lock.json";
const TARBALL = "formstead.tgz";
const library = fileURLToPath(new URL("..", import.meta.url));

/** Runs an npm command, unless `file` is as it was the last time. Says whether it ran. */
function installIfChanged(file, command) {
  const stamp = `node_modules/.installed-${file}`;
  const wanted = createHash("sha256").update(readFileSync(file)).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return false;
  // No dependency needs its install script.
  if (command) {
    execSync(`npm ${command} --include=dev --ignore-scripts --prefer-offline`, {
      stdio: "inherit",
    });
  }
  writeFileSync(stamp, wanted);
  return true;
}

if (process.env.FORMSTEAD_TARBALL) {
  copyFileSync(process.env.FORMSTEAD_TARBALL, TARBALL);
} else {
  console.log("Building and packing Formstead…");
  const printed = execSync(`npm pack --loglevel=warn "${library}"`, {
    stdio: ["inherit", "pipe", "inherit"],
  });
  renameSync(printed.toString().trim().split("\n").at(-1), TARBALL);
}

// The tarball changes with every edit of the library, so a checksum that npm has recorded must go.
const lock = JSON.parse(readFileSync(LOCK, "utf8"));
if (lock.packages["node_modules/formstead"].integrity) {
  delete lock.packages["node_modules/formstead"].integrity;
  writeFileSync(LOCK, `${JSON.stringify(lock, null, 2)}\n`);
}

const isFresh = installIfChanged(LOCK, "ci");
installIfChanged(TARBALL, isFresh ? undefined : `install --no-save ./${TARBALL}`);
