import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { typeErrors } from "../support/type-check";

test(
  "fields are typed by the schema's input, and a submit by its output",
  { timeout: 90_000 },
  () => {
    const file = "tests/form/types.fixture.tsx";
    expect(typeErrors({ [file]: readFileSync(file, "utf8") })).toEqual([]);
  },
);
