import { act } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { button, deferred } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { cities, city, input, listed, many, one, option, status } from "./combobox-harness";
import { announced, chips, parsed, press, show, showServed } from "./rich-harness";

function remote<Query = string>() {
  type Request = ReturnType<typeof deferred<typeof cities>> & { query: Query; signal: AbortSignal };
  const requests: Request[] = [];
  function load(query: Query, { signal }: { signal: AbortSignal }) {
    requests.push({ query, signal, ...deferred<typeof cities>() });
    return requests.at(-1)!.promise;
  }
  async function asked(query: Query) {
    const open = () => requests.findLast((request) => !request.signal.aborted);
    await expect.poll(() => open()?.query).toEqual(query);
    return open()!;
  }
  return { load, requests, asked };
}

test("a new search aborts the last, whose late answer is ignored", async () => {
  const { load, requests, asked } = remote();
  const { form, unmount } = show(city({ loadOptions: load }), { schema: one });
  expect(requests).toEqual([]);
  await userEvent.fill(input(), "p");
  const slow = await asked("p");
  expect([status(), announced()]).toEqual(["Loading…", "Loading…"]);
  await press("o");
  const fast = await asked("po");
  expect(slow.signal.aborted).toBe(true);
  await act(async () => fast.resolve([cities[1]!]));
  await act(async () => slow.resolve(cities));
  expect(listed()).toEqual(["Łódź"]);

  await press("x{Enter}");
  expect([listed(), form.getValues("city")]).toEqual([[], ""]);
  const last = await asked("pox");
  unmount();
  expect(last.signal.aborted).toBe(true);
});

test("a failure can be retried by pointer and by Enter, and no result says so", async () => {
  const { load, requests, asked } = remote();
  show(city({ loadOptions: load }), { schema: one });
  await userEvent.click(input());
  for (const retry of [() => userEvent.click(button("Try again")), () => press("{Enter}")]) {
    const failing = await asked("");
    await act(async () => failing.reject(new Error("offline")));
    expect(announced()).toBe("The options could not be loaded.");
    await expectNoAxeViolations();
    await retry();
    await expect.poll(() => requests.at(-1)).not.toBe(failing);
  }
  await act(async () => requests.at(-1)!.resolve([]));
  expect(status()).toBe("No matches");
  expect(input()).toHaveFocus();
});

test("labels come from selectedOptions, from loadSelected and from earlier searches", async () => {
  const [search, labels] = [remote(), remote<unknown[]>()];
  const sources = { loadOptions: search.load, loadSelected: labels.load };
  show(city({ ...sources, selectedOptions: [cities[0]!] }), {
    schema: many,
    defaults: { city: [1, 2] },
  });
  const request = await labels.asked([2]);
  expect(chips()).toEqual(["São Paulo", "2"]);
  await act(async () => request.resolve([cities[1]!]));
  await userEvent.fill(input(), "par");
  (await search.asked("par")).resolve([cities[2]!]);
  await expect.poll(listed).toEqual(["Paris"]);
  await userEvent.click(option("Paris"));
  await userEvent.tab();
  expect(chips()).toEqual(["São Paulo", "Łódź", "Paris"]);
  expect(await parsed(many)).toEqual({ city: [1, 2, 3] });
});

test.each([
  [one, "3", 3],
  [many, "3, 1", [3, 1]],
])("with nothing to list, the value is typed before scripts (%#)", async (schema, text, value) => {
  const field = city({ loadOptions: remote().load });
  const { hydrate, container } = showServed(field, { schema });
  await userEvent.fill(container.querySelector("input")!, text);
  expect(await parsed(schema)).toEqual({ city: value });
  await hydrate();
  expect(await parsed(schema)).toEqual({ city: value });
  expect(input()).toHaveFocus();
});
