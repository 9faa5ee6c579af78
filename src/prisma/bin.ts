#!/usr/bin/env node
import { serveGenerator } from "./generator/protocol";

const USAGE = `formstead-prisma is run by "prisma generate". Add this to your Prisma schema:

generator forms {
  provider = "formstead-prisma"
  output   = "../src/generated/forms"
}`;

if (process.env.PRISMA_GENERATOR_INVOCATION) void serveGenerator();
else console.log(USAGE);
