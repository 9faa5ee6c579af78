import fastifyFormbody from "@fastify/formbody";
import fastifyMultipart from "@fastify/multipart";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import multer from "multer";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { parseForm } from "../../src/server";

const schema = z.object({
  name: z.string(),
  tags: z.array(z.string()),
  one: z.array(z.number()),
  rows: z.array(z.object({ qty: z.number(), done: z.boolean() })),
  hosts: z.record(z.string(), z.string()),
  news: z.boolean(),
  price: z.number(),
  photos: z.array(z.file()).optional(),
  cover: z.file().optional(),
});
const tags = Array.from({ length: 30 }, (_, index) => `t${index}`);
const entries = [
  ["name", "Zoë"],
  ...tags.map((tag) => ["tags", tag]),
  ["one[]", "7"],
  ["rows[0][qty]", "1"],
  ["rows.1.qty", "2"],
  ["rows.1.done", "on"],
  ["hosts[example.com]", "up"],
  ["hosts.local", "down"],
  ["news", "false"],
  ["news", "on"],
  ["price", "7,25"],
  ["__locale.price", "de-DE"],
];
const expected = {
  name: "Zoë",
  tags,
  one: [7],
  rows: [
    { qty: 1, done: false },
    { qty: 2, done: true },
  ],
  hosts: { "example.com": "up", local: "down" },
  news: true,
  price: 7.25,
};

/** What each route answers: the value with its files described, or why there is none. */
async function answer(input) {
  const submission = await parseForm(input, {
    schema,
    limits: { bodyBytes: 20_000, listItems: 40 },
  });
  if (submission.status !== "success") return { reason: submission.reason };
  const described = async (file) => [file.name, file.type, await file.text()].join(" ");
  const { photos, ...value } = submission.value;
  return { ...value, photos: photos && (await Promise.all(photos.map(described))) };
}

function onExpress(parsers, pick = (request) => request) {
  return express().all("/", ...parsers, async (request, response) =>
    response.json(await answer(pick(request))),
  );
}

async function onFastify(multipartOptions) {
  const app = Fastify();
  await app.register(fastifyFormbody);
  await app.register(fastifyMultipart, multipartOptions);
  await app.all("/", (request) => answer(request)).ready();
  return app.routing;
}

const onHono = (pick) =>
  getRequestListener(new Hono().all("/", async (c) => c.json(await answer(await pick(c)))).fetch, {
    overrideGlobalObjects: false,
  });

const servers = {
  Node: () => async (request, response) => response.end(JSON.stringify(await answer(request))),
  "Express, with no parser": () => onExpress([]),
  "Express, with flat parsers": () => onExpress([express.urlencoded(), express.json()]),
  "Express, with nesting parsers": () =>
    onExpress([express.urlencoded({ extended: true }), express.json(), multer().any()]),
  "Express, with Multer's fields": () =>
    onExpress([multer().fields([{ name: "photos" }, { name: "cover" }])]),
  "Express, with the raw body": () => onExpress([express.raw({ type: "*/*" })]),
  Fastify: () => onFastify({}),
  "Fastify, with parts attached": () => onFastify({ attachFieldsToBody: true }),
  Hono: () => onHono((c) => c.req.raw),
  "Hono's own request": () => onHono((c) => c.req),
};

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  return {
    port,
    send: async (init, query = "") =>
      (await fetch(`http://127.0.0.1:${port}/${query}`, { method: "POST", ...init })).json(),
    close: () => void server.close().closeAllConnections(),
  };
}

function multipart(more = []) {
  const body = new FormData();
  for (const [name, value] of [...entries, ...more]) body.append(name, value);
  return { body };
}
const photos = [
  ["photos", new File(["a"], "é.png", { type: "image/png" })],
  ["photos", new File(["b"], "b.gif", { type: "image/gif" })],
];
const withPhotos = { ...expected, photos: ["é.png image/png a", "b.gif image/gif b"] };
const json = (data) => ({
  body: JSON.stringify(data),
  headers: { "content-type": "application/json" },
});

describe.each(Object.entries(servers))("%s", (_, create) => {
  let server;
  beforeAll(async () => void (server = await listen(await create())));
  afterAll(() => server.close());

  test("reads a form, a query and JSON", async () => {
    expect(await server.send({ body: new URLSearchParams(entries) })).toEqual(expected);
    expect(await server.send({ method: "GET" }, `?${new URLSearchParams(entries)}`)).toEqual(
      expected,
    );
    expect(await server.send(json(expected))).toEqual(expected);
  });

  test("reads files, and takes an empty file input as absent", async () => {
    const request = new Response(multipart([...photos, ["cover", new File([], "none")]]).body);
    const body = (await request.text()).replace('filename="none"', 'filename=""');
    expect(await server.send({ body, headers: request.headers })).toEqual(withPhotos);
  });

  test("answers what is unreadable or past a limit", async () => {
    const large = new Response(
      multipart([["cover", new File(["x".repeat(90_000)], "a.txt")]]).body,
    );
    const refusals = [
      await server.send({ body: "name=a" }),
      await server.send(json([])),
      await server.send({ body: new URLSearchParams(entries.concat(entries)) }),
      await server.send(json({ ...expected, name: "x".repeat(20_000) })),
      // Streamed, so that no header gives its length away.
      await server.send({ body: large.body, headers: large.headers, duplex: "half" }),
    ];
    expect(refusals.map(({ reason }) => reason)).toEqual([
      "malformed",
      "malformed",
      "limit",
      "limit",
      "limit",
    ]);
  });
});

test.each([
  [
    "Express",
    () =>
      onExpress(
        [express.urlencoded({ extended: true }), express.json(), multer().any()],
        ({ body, files }) => ({ ...body, ...(files && { photos: files }) }),
      ),
  ],
  [
    "Hono",
    () =>
      onHono((c) =>
        c.req.header("content-type").includes("json")
          ? c.req.json()
          : c.req.parseBody({ all: true }),
      ),
  ],
])("the body that %s parsed can be given alone", async (_, create) => {
  const server = await listen(create());
  const answers = [
    await server.send({ body: new URLSearchParams(entries) }),
    await server.send(json(expected)),
    await server.send(multipart(photos)),
  ];
  server.close();
  expect(answers).toEqual([expected, expected, withPhotos]);
});

test("Fastify's keyValues mode keeps only a file's bytes, so it is named after its field", async () => {
  const server = await listen(await onFastify({ attachFieldsToBody: "keyValues" }));
  const answered = await server.send(multipart(photos));
  server.close();
  expect(answered).toEqual({ ...expected, photos: ["photos  a", "photos  b"] });
});

test("a parsed body is not taken for a request, whatever its fields are called, nor changed", async () => {
  const body = Object.freeze({
    getAll: "a",
    bodyUsed: "b",
    raw: Object.freeze({ resume: "c" }),
    headers: { get: "d" },
  });
  expect((await parseForm(body, { schema: z.looseObject({}) })).value).toEqual(body);
});

test("an app's own object keeps its types, and the reply is still JSON", async () => {
  const own = z.object({ at: z.date(), big: z.bigint(), ids: z.set(z.number()) });
  const data = { at: new Date(0), big: 7n, ids: new Set([1]) };
  const { value, reply } = await parseForm(data, { schema: own });
  expect([value, reply().values]).toEqual([data, { at: "1970-01-01", big: "7", ids: [1] }]);
});

test("files that a middleware stored elsewhere are the programmer's mistake", async () => {
  const storage = {
    _handleFile: (_, file, done) =>
      file.stream.resume().on("end", () => done(null, { path: "elsewhere" })),
  };
  const app = express().post("/", multer({ storage }).any(), (request, response) =>
    answer(request).catch((error) => response.json(error.message)),
  );
  const server = await listen(app);
  const message = await server.send(multipart(photos));
  server.close();
  expect(message).toMatch(/memoryStorage/);
});

test("a connection that drops halfway is malformed", async () => {
  let report;
  const reported = new Promise((resolve) => (report = resolve));
  const server = await listen((request) => {
    report(answer(request));
    client.destroy();
  });
  const client = connect(server.port, "127.0.0.1");
  client.write(
    "POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{",
  );
  expect(await reported).toEqual({ reason: "malformed" });
  server.close();
});
