import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

function isInstalled(name: string): boolean {
  const { stdout } = spawnSync("dpkg-query", ["--show", "--showformat=${Status}", name]);
  return String(stdout) === "install ok installed";
}

/** Installs whichever of these Debian packages are missing. */
export function installPackages(names: string[]): void {
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const install = ["install", "-y", "-qq", "--no-install-recommends", ...missing];
  const isDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (!isDebianRoot) {
    throw new Error(
      `These tests run on Debian, and need more packages. Run: sudo apt-get ${install.join(" ")}`,
    );
  }
  console.log(`Installing ${missing.join(", ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  execFileSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  execFileSync("apt-get", install, { stdio: "inherit", env });
}
