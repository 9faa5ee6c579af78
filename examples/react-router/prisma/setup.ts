// Applies the migrations that the database lacks, and seeds a new one. `prisma migrate deploy`
// does the first of these too, but has to download an engine.
import { readdirSync, readFileSync } from "node:fs";
import { adapter, db } from "../app/lib/db.server";
import { seed } from "./seed";

const folder = new URL("migrations/", import.meta.url);
const migrations = readdirSync(folder)
  .filter((name) => /^\d/.test(name))
  .sort();

const [row] = await db.$queryRaw<{ user_version: bigint }[]>`PRAGMA user_version`;
const applied = Number(row?.user_version);

const connection = await adapter.connect();
for (const [index, name] of migrations.entries()) {
  if (index < applied) continue;
  const sql = readFileSync(new URL(`${name}/migration.sql`, folder), "utf8");
  await connection.executeScript(`BEGIN; ${sql}\nPRAGMA user_version = ${index + 1}; COMMIT;`);
}
await connection.dispose();

if (applied === 0) await seed();
await db.$disconnect();
