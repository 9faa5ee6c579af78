// Builds dist/, r/ and llms.txt into the checkout, or into the folder given as the first argument.
// It prints nothing on success, because `npm pack` passes its output on to whoever parses that.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeRegistry } from "../../registry/builder/write-registry";
import { writeDeclarations } from "./declarations";
import { llmsIndex } from "./llms";
import { writeModules } from "./modules";
import { writeStyles } from "./styles";

const destination = resolve(process.argv[2] ?? ".");
const dist = join(destination, "dist");

await writeModules(dist);
writeDeclarations(dist);
writeStyles(dist);
await writeRegistry(join(destination, "r"));
writeFileSync(join(destination, "llms.txt"), llmsIndex());
