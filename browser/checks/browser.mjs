// One Chromium, cut off from the network, and a loopback server for the files in the bundle.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { PUBLIC } from "./bundle.mjs";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--font-render-hinting=none", // unrounded glyph widths, as on macOS and Windows
];

export class Browser {
  #chromium;
  #server;
  #pages = new Map();

  static async launch() {
    const browser = new Browser();
    browser.#chromium = await chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });
    browser.#server = createServer(servePublic).listen(0, "127.0.0.1");
    await once(browser.#server, "listening");
    return browser;
  }

  /** A page on the loopback server with `script` of the bundle loaded; it can reach that server only. */
  toolPage(script, type) {
    const origin = `http://127.0.0.1:${this.#server.address().port}/`;
    return this.#page(script, origin, {}, async (page) => {
      await page.goto(origin);
      await page.addScriptTag({ url: origin + script, type });
    });
  }

  /** A page for the files under judgement; it can reach file:// only. */
  filePage(name, options = {}) {
    return this.#page(name, "file:", options, () => {});
  }

  /** A page that can reach the origin of `address` only. */
  servedPage(address) {
    return this.#page(address, `${new URL(address).origin}/`, {}, (page) => page.goto(address));
  }

  async closePages() {
    for (const page of this.#pages.values()) await page.context().close();
    this.#pages.clear();
  }

  async close() {
    await this.#chromium.close();
    this.#server.close();
  }

  /** Pages are kept for reuse. One emits 'blocked' with the URL of each request it was denied. */
  async #page(name, allowedPrefix, options, prepare) {
    if (this.#pages.has(name)) return this.#pages.get(name);
    const context = await this.#chromium.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    await context.route(
      (url) => !url.href.startsWith(allowedPrefix),
      (route) => {
        page.emit("blocked", route.request().url());
        return route.abort();
      },
    );
    await context.routeWebSocket(/./, (socket) => {
      page.emit("blocked", socket.url());
      return socket.close();
    });
    const page = await context.newPage();
    this.#pages.set(name, page);
    await prepare(page);
    return page;
  }
}

async function servePublic(request, response) {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  if (pathname === "/") {
    response.writeHead(200, { "content-type": "text/html" });
    return response.end('<!doctype html><meta charset="utf-8"><body><script>EXCALIDRAW_ASSET_PATH = "/"</script>');
  }
  const body = await readFile(new URL(`.${pathname}`, PUBLIC)).catch(() => null);
  response.writeHead(body ? 200 : 404, { "content-type": pathname.endsWith(".js") ? "text/javascript" : "font/woff2" });
  response.end(body);
}
