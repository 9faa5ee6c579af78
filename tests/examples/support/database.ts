import { PrismaLibSql } from "@prisma/adapter-libsql";

/** Reads an example's database from outside the app. */
export async function query(url: string, sql: string, ...args: string[]) {
  const connection = await new PrismaLibSql({ url }).connect();
  try {
    const argTypes = args.map(() => ({ scalarType: "string", arity: "scalar" }) as const);
    return (await connection.queryRaw({ sql, args, argTypes })).rows;
  } finally {
    await connection.dispose();
  }
}
