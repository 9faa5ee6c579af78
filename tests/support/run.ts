import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** The checkout. */
export const root: string = fileURLToPath(new URL("../..", import.meta.url));

/** The path of a command that one of our dependencies installed. */
export const bin = (name: string): string => `${root}node_modules/.bin/${name}`;

// `npm test` and Vitest leave settings behind that a user's own shell would not have.
function userEnvironment(): NodeJS.ProcessEnv {
  const ours = /^(NODE_ENV|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_prefer_offline: "true",
    npm_config_update_notifier: "false",
  };
}

/** Runs a command with no input and returns all that it printed. A failure's error includes that. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)(command, args, {
    cwd,
    env: userEnvironment(),
    maxBuffer: 2 ** 26,
  });
  running.child.stdin?.end();
  try {
    const { stdout, stderr } = await running;
    return stdout + stderr;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ""}`);
  }
}
