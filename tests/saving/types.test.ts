import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { typeErrors } from "../support/type-check";

test(
  "ControlOf takes a schema or values, and useParsedValue gives outputs",
  { timeout: 90_000 },
  () => {
    const file = "tests/saving/types.fixture.tsx";
    expect(typeErrors({ [file]: readFileSync(file, "utf8") })).toEqual([]);
  },
);
