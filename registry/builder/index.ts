// Builds the registry alone, into r/.
import { writeRegistry } from "./write-registry";

await writeRegistry("r");
