import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { chown, mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { programPath, startServer } from "./database-server";

const DEBIAN_VERSIONS = "/usr/lib/postgresql";
const NOBODY = 65534;

/** Starts a server on a socket in a temporary folder, and runs `sql`. */
export async function startPostgres(sql: string) {
  const command = programPath({
    name: "PostgreSQL",
    command: "postgres",
    debianPackage: "postgresql",
    brewPackage: "postgresql",
    folders: () =>
      existsSync(DEBIAN_VERSIONS)
        ? readdirSync(DEBIAN_VERSIONS).map((version) => join(DEBIAN_VERSIONS, version, "bin"))
        : [],
  });
  const tool = (name: string) => join(dirname(realpathSync(command)), name);
  const folder = await mkdtemp(join(tmpdir(), "formstead-postgres-"));
  const data = join(folder, "data");

  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid?.() === 0;
  const owner = isRoot ? { uid: NOBODY, gid: NOBODY } : {};
  if (isRoot) await chown(folder, NOBODY, NOBODY);

  // Only the owner of the folder can reach the socket, so the server needs no password.
  const settings = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale"];
  execFileSync(tool("initdb"), [...settings, "--no-sync", data], { ...owner, cwd: folder });
  const stop = await startServer({
    ...owner,
    command,
    args: ["-D", data, "-k", folder, "-p", "5432", "-c", "listen_addresses=", "-c", "fsync=off"],
    folder,
    readyText: "ready to accept connections",
    stopSignal: "SIGQUIT",
  });

  const connection = { host: folder, port: 5432, user: "postgres", database: "postgres" };
  const psql = ["-X", "-h", folder, "-p", "5432", "-v", "ON_ERROR_STOP=1", "postgres", "postgres"];
  execFileSync(tool("psql"), psql, { input: sql });
  return { connection, stop };
}
