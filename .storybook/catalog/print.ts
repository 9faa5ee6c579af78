import { buildCatalog } from "./build";

process.stdout.write(JSON.stringify(await buildCatalog()));
