// usage: node browser/checks/visit.mjs FEATURE DIR
// Uses one feature of the site of fixtures/bookshop as a reader would.
import assert from "node:assert/strict";
import { text as readText } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { Browser } from "./browser.mjs";

const [feature, folder] = process.argv.slice(2);
const FLOW = "walkthroughs/post-api-orders.html";
const OPTIONS = { phone: { viewport: { width: 390, height: 800 } }, withoutScripts: { javaScriptEnabled: false } };
const browser = await Browser.open();
const page = await browser.filePage("page", { reducedMotion: "reduce", ...OPTIONS[feature] });
const open = (path) => page.goto(`${pathToFileURL(folder).href}/${path}`);
const press = (name) => page.getByRole("button", { name, exact: true }).first().click();
const text = (selector) => page.locator(selector).first().textContent();
const shown = (selector) => page.locator(selector).filter({ visible: true }).count();

const FEATURES = {
  async search() {
    await open("domains/orders.html");
    const best = async (key, query) => {
      await page.keyboard.press(key);
      await page.keyboard.type(query);
      await page.getByRole("option").first().waitFor();
      return text("[aria-selected=true] > span");
    };
    assert.equal(await best("/", "ordser"), "OrderService");
    assert.equal(await best("Control+k", "post orders"), "POST /api/orders");
    assert.equal(await best("Control+k", "OrderService.kt:12"), "OrderService");
    assert.equal(await best("Control+k", "gloss"), "Glossary");
    await page.keyboard.type("zzz");
    assert.match(await text(".search [role=status]"), /^Nothing/);
    await page.keyboard.press("Escape");
    assert.equal(await best("/", "OrderService#place"), "OrderService.place");
    await page.keyboard.press("Enter");
    assert.match(await text(".found"), /^place\(/);
    assert.match(await text("section:has(#OrderService) dl"), /Used by.*OrderController/s);
  },

  async walkthrough() {
    await page.clock.install();
    await open(`${FLOW}#step-6`);
    const state = async () => [new URL(page.url()).hash, await text("[data-label].lit")];
    assert.deepEqual(await state(), ["#step-6", "collect()"]);
    assert.equal(await shown(".excerpt"), 1);
    assert.match(await text("[aria-current=step] .line.lit"), /collect\(/);
    assert.match(await text("[aria-current=step] .place"), /^OrderService\.java:\d+$/);
    await press("Next");
    assert.deepEqual(await state(), ["#step-7", "charge()"]);
    await press("Previous");
    await page.keyboard.press("ArrowLeft");
    assert.deepEqual(await state(), ["#step-5", "save() · book"]);
    await press("Play");
    await page.clock.runFor(60_000);
    assert.match(await text("output"), /^Step (\d+) of \1$/);
    await page.locator("[data-label]", { hasText: "charge()" }).click();
    assert.deepEqual(await state(), ["#step-7", "charge()"]);
    await page.setViewportSize({ width: 1400, height: 600 });
    await open(`${FLOW}#step-12`);
    const pane = await page.locator(".walkthrough .canvas").evaluate((canvas) => {
      const [frame, lit] = [canvas, canvas.querySelector("[data-label].lit")].map((part) =>
        part.getBoundingClientRect(),
      );
      return {
        fits: canvas.scrollWidth <= canvas.clientWidth,
        follows: lit.top > frame.top && lit.bottom < frame.bottom,
      };
    });
    assert.deepEqual(pane, { fits: true, follows: true });
    await page.emulateMedia({ media: "print" });
    assert.equal(await shown(".detail"), await page.locator(".stops li").count());
  },

  async toggle() {
    await open("reference/endpoints.html");
    await page.getByRole("link", { name: "Checkout" }).click();
    const body = page.locator("section:has(#body-Checkout)");
    const state = async () => [await body.locator("table").isVisible(), await body.locator("pre").isVisible()];
    await body.waitFor();
    assert.deepEqual(await state(), [true, false]);
    const field = await body.locator("tbody th").first().textContent();
    await body.getByText("JSON", { exact: true }).click();
    assert.deepEqual(await state(), [false, true]);
    assert.ok(field in JSON.parse(await body.locator("pre").textContent()));
  },

  async drillDown() {
    await open("index.html");
    await page.locator('[data-group="orders"] text').first().click();
    await page.waitForURL(/domains\/orders\.html$/);
    await page.locator("[data-node]", { hasText: "OrderService" }).first().click();
    await page.waitForURL(/packages\/.*#OrderService$/);
    await page.getByRole("link", { name: "Dependencies" }).click();
    await page.getByTitle("Orders uses Payments").click();
    assert.match(await text("table.evidence"), /PaymentService.*OrderService\.java:\d+/s);
  },

  async zoom() {
    await open("index.html");
    const box = () => page.locator(".canvas svg").first().boundingBox();
    const before = await box();
    for (let times = 0; times < 3; times++) await press("Zoom in");
    const zoomed = await box();
    assert.ok(zoomed.width > 2 * before.width);
    await page.mouse.move(800, 400);
    await page.mouse.down();
    await page.mouse.move(740, 360, { steps: 4 });
    await page.mouse.up();
    assert.equal(Math.round(zoomed.x - (await box()).x), 60);
    assert.match(page.url(), /index\.html$/);
    await press("Fit");
    assert.ok(Math.abs((await box()).width - before.width) < 4);
    await press("Full screen");
    await page.locator("figure:fullscreen").waitFor();
  },

  // This one needs a site with more flows than get a diagram file.
  async download() {
    await open("walkthroughs.html");
    await page.locator(".rows dt a").first().click();
    await page.locator("figure[data-unsaved]").waitFor();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "SVG" }).click(),
    ]);
    assert.match(await readText(await download.createReadStream()), /^<svg .*Doors/s);
  },

  async scheme() {
    const papers = () =>
      page.evaluate(() => [
        getComputedStyle(document.body).backgroundColor,
        getComputedStyle(document.querySelector("svg > rect")).fill,
      ]);
    await open("index.html");
    const [light] = await papers();
    await press("Switch between light and dark");
    await open("domains/orders.html");
    const [dark, diagram] = await papers();
    assert.notEqual(dark, light);
    assert.equal(diagram, dark);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await papers(), [light, light]);
  },

  async phone() {
    await open("index.html");
    assert.equal(await shown("#page-menu"), 0);
    await page.getByRole("link", { name: "Menu" }).click();
    await page.getByRole("link", { name: "Endpoints", exact: true }).click();
    await page.getByRole("link", { name: "/api/orders", exact: true }).click();
    await press("Next");
    assert.equal(await shown(".stops li"), 1);
  },

  async withoutScripts() {
    await FEATURES.toggle();
    await open(FLOW);
    assert.ok((await shown(".excerpt")) > 5);
    assert.equal(await shown("button"), 0);
    await page.getByRole("link", { name: "Menu" }).click();
    assert.equal(await shown("#page-menu"), 1);
  },
};

try {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message)).on("blocked", (url) => faults.push(url));
  await FEATURES[feature]();
  assert.deepEqual(faults, []);
  console.log(`${feature} works`);
} finally {
  await browser.close();
}
