import { spawn, spawnSync, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { delimiter, join } from "node:path";

interface Program {
  name: string;
  command: string;
  debianPackage: string;
  brewPackage: string;
  /** Where Debian puts it, which is not on PATH. */
  folders: () => string[];
}

/** The path of a program that is installed, else of one that we install. */
export function programPath(program: Program): string {
  const { name, command, debianPackage, brewPackage } = program;
  const find = () =>
    [...(process.env.PATH ?? "").split(delimiter).filter(Boolean), ...program.folders()]
      .map((folder) => join(folder, command))
      .find((path) => existsSync(path));

  const asDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (!find() && asDebianRoot) {
    const apt = "apt-get -qq -o DPkg::Lock::Timeout=300";
    const install = `${apt} update && ${apt} install -y --no-install-recommends ${debianPackage}`;
    console.log(`No ${name} found. Running: ${install}`);
    spawnSync(install, {
      shell: true,
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  const found = find();
  if (found) return found;
  throw new Error(
    `The tests need ${name}. Install it (for example \`apt-get install ${debianPackage}\` or ` +
      `\`brew install ${brewPackage}\`), and put ${command} on PATH.`,
  );
}

interface Server extends Pick<SpawnOptions, "uid" | "gid"> {
  command: string;
  args: string[];
  /** The temporary folder of its data, which goes when it stops. */
  folder: string;
  /** What it logs once it takes connections. */
  readyText: string;
  stopSignal: NodeJS.Signals;
}

/** Starts a server, waits until it is ready, and returns the function that stops it. */
export async function startServer(options: Server): Promise<() => Promise<void>> {
  const { command, args, folder, readyText, stopSignal, uid, gid } = options;
  const server = spawn(command, args, {
    uid,
    gid,
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const kill = () => void server.kill(stopSignal);
  process.once("exit", kill);
  const ended = once(server, "exit");

  async function stop() {
    process.off("exit", kill);
    kill();
    await ended;
    await rm(folder, { recursive: true, force: true });
  }

  let log = "";
  const ready = new Promise<boolean>((resolve) => {
    server.stderr.setEncoding("utf8").on("data", (text) => {
      if ((log += text).includes(readyText)) resolve(true);
    });
  });
  if (await Promise.race([ready, ended.then(() => false)])) return stop;
  await stop();
  throw new Error(`${command} did not start:\n${log}`);
}
