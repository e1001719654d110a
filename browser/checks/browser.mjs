// Gives a check its pages in a Chromium that is cut off from the network, and serves the bundle on the loopback.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { PUBLIC } from "./bundle.mjs";
import { HANG_LIMIT_MS, LAUNCH_OPTIONS } from "./launch.mjs";

export class Browser {
  #chromium;
  #server;
  #pages = new Map();

  /** Connects to the Chromium of server.mjs if CHROMIUM_ENDPOINT is set, and otherwise launches one. */
  static async open() {
    const browser = new Browser();
    const endpoint = process.env.CHROMIUM_ENDPOINT;
    browser.#chromium = await (endpoint ? chromium.connect(endpoint) : chromium.launch(LAUNCH_OPTIONS));
    browser.#server = createServer(servePublic).listen(0, "127.0.0.1");
    await once(browser.#server, "listening");
    return browser;
  }

  /** Returns a page that has loaded `script` from the bundle, and can reach only the bundle's server. */
  toolPage(script, type) {
    const origin = `http://127.0.0.1:${this.#server.address().port}/`;
    return this.#page(script, origin, {}, async (page) => {
      await page.goto(origin);
      await page.addScriptTag({ url: origin + script, type });
    });
  }

  /** Returns a page in which to open the generated files. It can reach only file:// URLs. */
  filePage(name, options = {}, prepare = () => {}) {
    return this.#page(name, "file:", options, prepare);
  }

  /** Returns a page that shows `address`, and can reach only the origin of that address. */
  servedPage(address) {
    return this.#page(address, `${new URL(address).origin}/`, {}, (page) => page.goto(address));
  }

  async closePages() {
    for (const page of this.#pages.values()) await page.context().close();
    this.#pages.clear();
  }

  /** Closes this check's pages. A shared Chromium keeps running. */
  async close() {
    await this.#chromium.close();
    this.#server.close();
  }

  /** Returns the page of this name, creating it on first use. It emits 'blocked' with the URL of each denied request. */
  async #page(name, allowedPrefix, options, prepare) {
    if (this.#pages.has(name)) return this.#pages.get(name);
    const context = await this.#chromium.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    context.setDefaultTimeout(HANG_LIMIT_MS);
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
