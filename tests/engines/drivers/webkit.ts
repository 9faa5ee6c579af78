import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { vi } from "vitest";
import { openDesktop } from "./desktop";
import type { Driver, Key, Settings } from "./driver";

// WebKitGTK speaks plain WebDriver: https://www.w3.org/TR/webdriver2/

const KEY_CODES: Record<Key, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function miniBrowserPath(): string {
  const owner = execFileSync("dpkg-query", ["--search", "webkit2gtk-4.1/MiniBrowser"]);
  return `${owner}`.trim().split(" ").at(-1)!;
}

async function send<Value>(url: string, body?: object): Promise<Value> {
  const response = await fetch(url, body && { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

export async function launchWebKit({ hasScripts, hasPageCache }: Settings): Promise<Driver> {
  const desktop = await openDesktop({ NO_AT_BRIDGE: "1" });
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  desktop.start("WebKitWebDriver", `--port=${port}`);
  await vi.waitFor(() => send(`${origin}/status`), { timeout: 60_000 });

  const args = [
    "--automation",
    "--enable-smooth-scrolling=false",
    `--enable-javascript-markup=${hasScripts}`,
    `--enable-page-cache=${hasPageCache}`,
  ];
  const { sessionId } = await send<{ sessionId: string }>(`${origin}/session`, {
    capabilities: {
      alwaysMatch: { "webkitgtk:browserOptions": { binary: miniBrowserPath(), args } },
    },
  });
  const command = <Value = void>(path: string, body?: object) =>
    send<Value>(`${origin}/session/${sessionId}/${path}`, body);
  const evaluate = (expression: string) =>
    command<unknown>("execute/sync", { script: `return ${expression}`, args: [] });

  function strike(keys: string[]) {
    const actions = keys.flatMap((value) => [
      { type: "keyDown", value },
      { type: "keyUp", value },
    ]);
    return command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  return {
    go: (url) => command("url", { url }),
    evaluate,
    settle: () =>
      command("execute/async", {
        script: "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))",
        args: [],
      }),
    click(x, y) {
      const actions = [
        { type: "pointerMove", x, y, duration: 0 },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      return command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    type: (text) => strike([...text]),
    press: (key) => strike([KEY_CODES[key]]),
    async upload(expression, path) {
      const [id] = Object.values((await evaluate(expression)) as object);
      await command(`element/${id}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await command<string>("screenshot"), "base64"),
    close: async () => desktop.close(),
  };
}
