import { createInterface } from "node:readline";
import type { GeneratorInput } from "./datamodel";
import { renderModule } from "./module";
import { writeModule } from "./write";

type Call =
  | { id: number; method: "getManifest" }
  | { id: number; method: "generate"; params: GeneratorInput };

const MANIFEST = { prettyName: "Formstead schemas", defaultOutput: "./generated/forms" };

async function answer(call: Call): Promise<unknown> {
  switch (call.method) {
    case "getManifest":
      return { manifest: MANIFEST };
    case "generate": {
      const { code, warnings } = renderModule(call.params);
      await writeModule(call.params.generator.output?.value ?? MANIFEST.defaultOutput, code);
      // Prisma shows a generator's stdout and keeps stderr for the protocol.
      for (const warning of warnings) console.log(`formstead-prisma warning: ${warning}`);
      return null;
    }
    default:
      throw new Error("This version of Prisma made a request that the generator does not know.");
  }
}

/**
 * Speaks Prisma's generator protocol: JSON-RPC, one message a line, in on stdin and out on stderr.
 * Prisma's own helper for this would be a dependency for every user of the package.
 */
export async function serveGenerator(): Promise<void> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const call = JSON.parse(line) as Call;
    const outcome = await answer(call).then(
      (result) => ({ result }),
      ({ message }: Error) => ({
        error: { code: -32000, message: `formstead-prisma: ${message}`, data: null },
      }),
    );
    process.stderr.write(`${JSON.stringify({ jsonrpc: "2.0", id: call.id, ...outcome })}\n`);
  }
}
