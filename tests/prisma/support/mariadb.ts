import { mkdir, mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { programPath, startServer } from "./database-server";

/** Starts a server on a socket in a temporary folder, and runs `sql`, one statement to a line. */
export async function startMariaDb(sql: string) {
  const command = programPath({
    name: "MariaDB",
    command: "mariadbd",
    // Of Debian's mariadb-server, this is the server itself. The rest is the system service.
    debianPackage: "mariadb-server-core",
    brewPackage: "mariadb",
    folders: () => ["/usr/sbin"],
  });
  const folder = await mkdtemp(join(tmpdir(), "formstead-mariadb-"));
  const path = (name: string) => join(folder, name);
  await mkdir(path("data"));
  await writeFile(path("init.sql"), sql);
  const stop = await startServer({
    command,
    args: [
      "--no-defaults",
      `--user=${userInfo().username}`,
      `--datadir=${path("data")}`,
      `--socket=${path("socket")}`,
      `--init-file=${path("init.sql")}`,
      "--skip-networking",
      // Only the owner of the folder can reach the socket, so the server needs no accounts.
      "--skip-grant-tables",
      "--innodb-log-file-size=4M",
    ],
    folder,
    readyText: "ready for connections",
    stopSignal: "SIGKILL",
  });
  return { socketPath: path("socket"), stop };
}
