import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A screen, a session bus and a home folder that nothing else on the machine shares. */
export interface Desktop {
  home: string;
  env: NodeJS.ProcessEnv;
  start(command: string, ...args: string[]): ChildProcess;
  close(): void;
}

function firstLine(child: ChildProcess): Promise<string> {
  const ended = once(child, "exit").then(() => {
    throw new Error(`${child.spawnfile} ended as it started.`);
  });
  return Promise.race([once(child.stdout!, "data").then(([line]) => `${line}`.trim()), ended]);
}

const open = new Set<Desktop["close"]>();
const closeAll = () => open.forEach((close) => close());

process.once("exit", closeAll);
// A signal ends the process with no "exit" event, and does not reach the other groups.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => {
    closeAll();
    process.kill(process.pid, signal);
  });
}

export async function openDesktop(variables: NodeJS.ProcessEnv): Promise<Desktop> {
  const home = mkdtempSync(join(tmpdir(), "formstead-desktop-"));
  const env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GSETTINGS_BACKEND: "memory",
    LANG: "C.UTF-8",
    ...variables,
  };
  const children: ChildProcess[] = [];

  function start(command: string, ...args: string[]): ChildProcess {
    // A group of its own, so that whatever it starts ends with it.
    const child = spawn(command, args, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    child.stdout.resume();
    children.unshift(child);
    return child;
  }

  function close(): void {
    open.delete(close);
    for (const { pid, spawnfile } of children.splice(0)) {
      try {
        // Xvfb removes its socket if it is asked. Orca may wait for an event before it obeys.
        process.kill(-pid!, spawnfile === "Xvfb" ? "SIGTERM" : "SIGKILL");
      } catch {
        // It has already ended.
      }
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  open.add(close);
  const screen = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "900x1000x24"];
  env.DISPLAY = `:${await firstLine(start("Xvfb", ...screen))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start("dbus-daemon", "--session", "--nofork", "--print-address"),
  );
  return { home, env, start, close };
}
