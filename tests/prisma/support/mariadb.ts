import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";

// Of Debian's mariadb-server, this is the server itself. The rest is the system service.
const PACKAGE = "mariadb-server-core";

function findServer(): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter).filter(Boolean), "/usr/sbin"];
  return folders.map((folder) => join(folder, "mariadbd")).find((path) => existsSync(path));
}

/** The server that is installed, else one that we install. */
function serverPath(): string {
  const asDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (!findServer() && asDebianRoot) {
    const apt = "apt-get -qq -o DPkg::Lock::Timeout=300";
    const command = `${apt} update && ${apt} install -y --no-install-recommends ${PACKAGE}`;
    console.log(`No MariaDB found. Running: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  const found = findServer();
  if (found) return found;
  throw new Error(
    `The tests need MariaDB. Install it (for example \`apt-get install ${PACKAGE}\` or ` +
      "`brew install mariadb`), and put mariadbd on PATH.",
  );
}

/** Starts a server on a socket in a temporary folder, and runs `sql`, one statement to a line. */
export async function startMariaDb(sql: string) {
  const command = serverPath();
  const folder = await mkdtemp(join(tmpdir(), "formstead-mariadb-"));
  const path = (name: string) => join(folder, name);
  await mkdir(path("data"));
  await writeFile(path("init.sql"), sql);
  const server = spawn(
    command,
    [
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
    { stdio: ["ignore", "ignore", "pipe"] },
  );
  const kill = () => void server.kill("SIGKILL");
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
      if ((log += text).includes("ready for connections")) resolve(true);
    });
  });
  if (await Promise.race([ready, ended.then(() => false)])) {
    return { socketPath: path("socket"), stop };
  }
  await stop();
  throw new Error(`MariaDB did not start:\n${log}`);
}
