import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright";
import { afterAll, beforeAll } from "vitest";
import { packedTarball } from "../../support/built-package";
import { launchOptions } from "../../support/chromium";
import { root } from "../../support/run";
import type { Site } from "./tab";

const HOST = "127.0.0.1";
const SIGNALS = ["SIGINT", "SIGTERM"];

/**
 * `EXAMPLES=built` serves the last build again. `EXAMPLES=dev` uses the development server, where
 * React warns of much that it lets pass in production.
 */
const NPM_ARGUMENTS = {
  fresh: ["start"],
  built: ["start", "--ignore-scripts"],
  dev: ["run", "dev"],
}[process.env.EXAMPLES ?? "fresh"]!;

export interface Example extends Site {
  folder: string;
  /** All that the server has printed. */
  log: string;
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts an example as its README says, for the tests of one file. */
export function startExample(
  name: string,
  { flags = [], env = {} }: { flags?: string[]; env?: object },
) {
  const folder = join(root, "examples", name);
  const example = { folder, log: "", spareTabs: { on: [], off: [] } } as Example;
  let stop = () => {};
  function interrupt() {
    stop();
    process.exit(1);
  }

  beforeAll(async () => {
    const port = await freePort();
    const server = spawn("npm", [...NPM_ARGUMENTS, "--", "--port", `${port}`, ...flags], {
      cwd: folder,
      // A group of its own, so that the server ends along with npm.
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
      env: {
        ...process.env,
        NODE_ENV: undefined,
        HOST,
        PORT: `${port}`,
        FORMSTEAD_TARBALL: process.env.EXAMPLES === "built" ? "" : await packedTarball(),
        NEXT_TELEMETRY_DISABLED: "1",
        npm_config_audit: "false",
        npm_config_update_notifier: "false",
        ...env,
      },
    });
    const hasEnded = () => server.exitCode !== null || server.signalCode !== null;
    stop = () => void (hasEnded() || process.kill(-server.pid!));
    for (const signal of SIGNALS) process.once(signal, interrupt);
    for (const stream of [server.stdout, server.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (example.log += text));
    }

    example.url = `http://${HOST}:${port}`;
    while (!(await fetch(example.url).catch(() => null))) {
      if (hasEnded()) throw new Error(`The ${name} example did not start:\n${example.log}`);
      await sleep(250);
    }
    example.browser = await chromium.launch(launchOptions());
  });

  afterAll(async () => {
    stop();
    for (const signal of SIGNALS) process.off(signal, interrupt);
    await example.browser?.close();
  });

  return example;
}
