import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { renderToString } from "react-dom/server";
import { parseForm, type SubmissionResult } from "formstead/server";
import { pages, type PageName } from "./pages";

export interface Site {
  origin: string;
  /** The values of the posts that the server has accepted. */
  saved: unknown[];
  close(): void;
}

/** Only the server refuses this text, so that a form with scripts gets a reply too. */
export const TAKEN = "taken";

const quote = (text: string) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
const STYLES = '<link rel="stylesheet" href="/site.css">';

function html(title: string, body: string, attributes = ""): string {
  const head = `<meta charset="utf-8"><title>${title}</title><link rel="icon" href="data:,">`;
  return `<!doctype html><html lang="en" ${attributes}>${head}${STYLES}<main>${body}</main></html>`;
}

function render(name: PageName, url: URL, lastResult?: SubmissionResult): string {
  const { Page } = pages[name];
  const variant = url.searchParams.get("variant") ?? undefined;
  const props = { action: url.pathname + url.search, variant, lastResult };
  const root = `<div id="root">${renderToString(<Page {...props} />)}</div>`;
  const content =
    variant === "shadow" ? `<template shadowrootmode="open">${STYLES}${root}</template>` : root;
  const script = url.searchParams.has("late")
    ? ""
    : '<script type="module" src="/client.js"></script>';
  return html(
    name,
    `<div id="host">${content}</div><p><a href="/away">Leave</a></p>${script}`,
    `data-page="${quote(JSON.stringify({ name, props }))}"`,
  );
}

export async function serve(files: Record<string, string>): Promise<Site> {
  const saved: unknown[] = [];

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, "http://127.0.0.1");
    const file = files[url.pathname];
    if (file) {
      const type = url.pathname.endsWith(".css") ? "text/css" : "text/javascript";
      response.writeHead(200, { "content-type": type, "cache-control": "max-age=3600" });
      return response.end(file);
    }
    response.setHeader("content-type", "text/html");
    const name = url.pathname.slice(1) as PageName;
    if (!Object.hasOwn(pages, name)) return response.end(html("Another page", "Another page"));
    if (request.method === "GET") return response.end(render(name, url));

    const headers = { "content-type": request.headers["content-type"]! };
    const post = new Request(url, { method: "POST", headers, body: await buffer(request) });
    const submission = await parseForm(post, { schema: pages[name].schema });
    if (submission.status !== "success") return response.end(render(name, url, submission.reply()));
    const taken = Object.entries(submission.value).find(([, value]) => value === TAKEN);
    if (taken) {
      const fieldErrors = { [taken[0]]: ["Already taken"] };
      return response.end(render(name, url, submission.reply({ fieldErrors })));
    }
    saved.push(submission.value);
    response.writeHead(303, { location: "/saved" }).end();
  }

  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    saved,
    close: () => server.close().closeAllConnections(),
  };
}
