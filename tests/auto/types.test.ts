import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { typeErrors } from "../support/type-check";

// One program for both, since loading the libraries is most of the time.
const fixtures = ["tests/auto/types.fixture.tsx", "tests/lists/types.fixture.tsx"];

test("the names of AutoForm and of lists are typed by the schema", { timeout: 180_000 }, () => {
  const files = fixtures.map((path) => [path, readFileSync(path, "utf8")]);
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});
