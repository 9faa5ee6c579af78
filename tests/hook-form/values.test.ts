import fc from "fast-check";
import { expect, it } from "vitest";
import { reshapedLists } from "../../src/core/hook-form/reshaped-lists";
import { copyOf, isSameValue } from "../../src/core/hook-form/values";

it("finds a value the same as its copy, and different from one that prints differently", () => {
  const value = fc.jsonValue({ maxDepth: 3 }).map((json) => JSON.parse(JSON.stringify(json)));
  const sorted = (json: unknown) =>
    JSON.stringify(json, (_, part) =>
      part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part,
    );
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(isSameValue(a, copyOf(a))).toBe(true);
      expect(isSameValue(a, b)).toBe(sorted(a) === sorted(b));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("compares dates by their time, files by identity, and records that refer to themselves", () => {
  const loop = (title: string) => {
    const post = { title, author: { posts: [] as object[] } };
    post.author.posts.push(post);
    return post;
  };
  expect([
    isSameValue(new Date(1), new Date(1)),
    isSameValue(new Date(1), new Date(2)),
    isSameValue(new File(["a"], "a"), new File(["b"], "a")),
    isSameValue(new Set([1]), new Set([1])),
    isSameValue(loop("a"), loop("a")),
    isSameValue(loop("a"), loop("b")),
    isSameValue([], {}),
  ]).toEqual([true, false, false, true, true, false, false]);
});

it("names the lists that have gained, lost or moved rows, and not those with an edited row", () => {
  const baseline = { a: ["x", "y"], b: ["x", "y"], c: ["x", "y"], d: [{ e: [1] }] };
  const values = { a: ["y"], b: ["y", "x"], c: ["x", "z"], d: [{ e: [1, 2] }] };
  expect(reshapedLists(values, baseline).map(([name]) => name)).toEqual(["a", "b", "d.0.e"]);
});
