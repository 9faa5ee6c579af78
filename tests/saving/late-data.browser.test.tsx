import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { Button, FormFieldArray, FormRoot, FormSubmit, useZodForm } from "formstead";
import { box, deferred, errorOf, save, state, Text } from "../form/harness";
import { fill, press } from "./harness";

const schema = z.object({
  name: z.string().min(2),
  city: z.string(),
  pets: z.array(z.object({ name: z.string() })),
});
const ada = { name: "Ada", city: "London", pets: [{ name: "Puff" }, { name: "Tom" }] };

/** The form of docs/edit-a-record.md, against a server that answers when the test says so. */
function open() {
  const client = new QueryClient();
  const server = { record: ada as object, first: deferred() };
  const refetch = (change: object) => {
    server.record = { ...server.record, ...change };
    return client.invalidateQueries();
  };
  function Page() {
    const { data } = useQuery({
      queryKey: ["person"],
      queryFn: () => server.first.promise.then(() => structuredClone(server.record)),
    });
    const form = useZodForm(schema, { values: data, resetOptions: { keepDirtyValues: true } });
    return (
      <FormRoot form={form} onSubmit={refetch}>
        <Text name="name" />
        <input aria-label="city" {...form.register("city")} />
        <FormFieldArray name="pets" label="Pets" rowLabel="Pet">
          {(row) => <Text name={`${row.name}.name`} />}
        </FormFieldArray>
        <Button type="reset">Reset</Button>
        <FormSubmit>Save</FormSubmit>
      </FormRoot>
    );
  }
  render(
    <QueryClientProvider client={client}>
      <Page />
    </QueryClientProvider>,
  );
  return { arrive: server.first.resolve, refetch };
}
const shows = (...texts: string[]) =>
  expect
    .poll(() => [...document.querySelectorAll("input:not([type=hidden])")].map((it) => it.value))
    .toEqual(texts);

test("the first load fills what is untouched, and keeps what is being typed", async () => {
  const { arrive } = open();
  await userEvent.type(box("name"), "Gra");
  arrive();
  await shows("Gra", "London", "Puff", "Tom");
  await userEvent.keyboard("ce");
  await shows("Grace", "London", "Puff", "Tom");
  await press("Reset");
  await shows("Ada", "London", "Puff", "Tom");
});

test("refetch after refetch keeps edits, a cleared field among them", async () => {
  const { arrive, refetch } = open();
  arrive();
  await shows("Ada", "London", "Puff", "Tom");
  await fill("city", "");
  await fill("pets.1.name", "Tim");
  await refetch({ name: "Ada L", city: "Leeds" });
  await shows("Ada L", "", "Puff", "Tim");
  await refetch({ name: "Ada K", pets: [{ name: "Pip" }, { name: "Tom" }] });
  await shows("Ada K", "", "Pip", "Tim");
});

test("a refetch does not bring back a removed row, nor hide an error", async () => {
  const { arrive, refetch } = open();
  arrive();
  await shows("Ada", "London", "Puff", "Tom");
  await press("Remove pet 1");
  await fill("name", "A");
  await save();
  await expect.poll(() => errorOf("name")).not.toBe("");
  await refetch({ city: "Leeds" });
  await shows("A", "Leeds", "Tom");
  expect(errorOf("name")).not.toBe("");
});

test("an edited row stays itself when the server's rows move", async () => {
  const { arrive, refetch } = open();
  arrive();
  await shows("Ada", "London", "Puff", "Tom");
  await fill("pets.1.name", "Tim");
  await refetch({ city: "Leeds", pets: [{ name: "New" }, ...ada.pets] });
  await shows("Ada", "Leeds", "Puff", "Tim");
});

test("once saved, a field follows the server again", async () => {
  const { arrive, refetch } = open();
  arrive();
  await shows("Ada", "London", "Puff", "Tom");
  await fill("name", "Grace");
  await save();
  await expect.poll(state).toBe("success");
  await refetch({ name: "Grace H" });
  await shows("Grace H", "London", "Puff", "Tom");
});
