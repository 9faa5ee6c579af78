import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient } from "../generated/prisma/client";

export const adapter = new PrismaLibSql({
  url: process.env.EXAMPLE_DATABASE_URL ?? "file:data.db",
});
export const db = new PrismaClient({ adapter });
