import { build } from "esbuild";
import { parseForm } from "formstead/server";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { chromium } from "playwright";
import { renderToString } from "react-dom/server";
import { beforeAll, test } from "vitest";
import { launchOptions } from "../support/chromium";
import { root } from "../support/run";
import { PlainPage, schema } from "./support/plain-page";
import type { Site } from "./support/tab";
import { expect, MODES, SCRIPTED, Visit } from "./support/visit";

const CLIENT = `
  import { hydrateRoot } from "react-dom/client";
  import { PlainPage } from "./tests/examples/support/plain-page";
  hydrateRoot(document.querySelector("main"), <PlainPage {...JSON.parse(decodeURIComponent(document.body.dataset.props))} />);`;

const html = (props = {}) => `<!doctype html><link rel="icon" href="data:,">
  <body data-props="${encodeURIComponent(JSON.stringify(props))}">
  <main>${renderToString(<PlainPage {...props} />)}</main><script async src="/client.js"></script>`;

const site = { spareTabs: { on: [], off: [] } } as unknown as Site;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: CLIENT, loader: "tsx", resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    jsx: "automatic",
    bundle: true,
    write: false,
  });
  const server = createServer(async (request, response) => {
    if (request.url === "/client.js") return response.end(outputFiles[0]!.text);
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    if (request.url === "/thanks") return response.end("<h1>Thanks</h1>");
    if (request.method === "GET") return response.end(html());

    const submission = await parseForm(new URLSearchParams(await text(request)), { schema });
    if (submission.value?.email === "new@example.com") {
      return response.writeHead(303, { Location: "/thanks" }).end();
    }
    const fieldErrors = submission.value && { email: ["Already subscribed"] };
    response.end(html({ lastResult: submission.reply({ fieldErrors }) }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  site.browser = await chromium.launch(launchOptions());
  return async () => {
    await site.browser.close();
    server.close();
  };
});

test.each(MODES)("a form posts to a plain URL and shows the reply, scripts %s", async (mode) => {
  const visit = await Visit.open(site, "/", mode);
  const email = visit.field("Email");
  await email.fill("zoe@example");
  await visit.submit("Subscribe");
  await visit.expectError(email, "Enter an email address");
  expect(visit.posts).toHaveLength(SCRIPTED.includes(mode) ? 0 : 1);

  await email.fill("known@example.com");
  await visit.submit("Subscribe");
  await visit.expectError(email, "Already subscribed");
  await expect(visit.summary).toBeFocused();
  await expect(email).toHaveValue("known@example.com");

  await email.fill("new@example.com");
  await visit.submit("Subscribe");
  await expect(visit.heading("Thanks")).toBeVisible();
  expect(visit.posts.at(-1)!.postDataJSON()).toEqual({
    csrf: "a-token",
    email: "new@example.com",
    __intent: "weekly",
  });
});
