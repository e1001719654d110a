// *.html in Chromium, from file://: no errors, no network, no sideways scrolling, no grave accessibility fault.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 390, height: 844 };
const MAX_PICTURE_HEIGHT = 6000;

export async function checkHtml({ file, report, browser, shot }) {
  // As an init script, axe is sent to the browser and compiled once, and not once for each page.
  const page = await browser.filePage("html", {}, (fresh) => fresh.addInitScript(AXE));
  const listeners = Object.entries({
    blocked: (url) => report.fault("page", `requests the network: ${url}`),
    pageerror: (error) => report.fault("script", `page error: ${error.message}`),
    console: (message) => {
      if (message.type() === "error") report.fault("console", `${message.text()} (${message.location().url})`);
    },
  });
  await page.setViewportSize(DESKTOP);
  for (const [event, listener] of listeners) page.on(event, listener);
  try {
    await page.goto(pathToFileURL(file).href);
    for (const src of await page.evaluate(undecodableImages)) report.fault(`<img> ${src}`, "broken image");
    await checkWidth(page, report);
    if (shot)
      await page.screenshot({
        path: shot(),
        fullPage: true,
        clip: { x: 0, y: 0, ...DESKTOP, height: MAX_PICTURE_HEIGHT },
      });
    await checkAccessibility(page, report);
    await page.setViewportSize(PHONE);
    await checkWidth(page, report);
  } finally {
    for (const [event, listener] of listeners) page.off(event, listener);
  }
}

/** Runs in the browser. */
async function undecodableImages() {
  const images = [...document.images].filter((image) => image.getAttribute("src"));
  const results = await Promise.all(
    images.map((image) => {
      image.loading = "eager";
      return image.decode().then(
        () => null,
        () => image.getAttribute("src").slice(0, 100),
      );
    }),
  );
  return results.filter(Boolean);
}

async function checkWidth(page, report) {
  const excess = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame); // lets resize handlers run
    return document.scrollingElement.scrollWidth - document.scrollingElement.clientWidth;
  });
  if (excess > 0) report.fault("page", `scrolls sideways by ${excess} px at ${page.viewportSize().width} px wide`);
}

async function checkAccessibility(page, report) {
  const violations = await page.evaluate(async () => {
    // No preloading: axe would fetch the style sheets, which file:// forbids and logs as the page's error.
    const results = await window.axe.run({ resultTypes: ["violations"], iframes: false, preload: false });
    return results.violations.map(({ id, impact, help, nodes }) => ({
      id,
      impact,
      help,
      count: nodes.length,
      first: String(nodes[0].target),
    }));
  });
  for (const { id, impact, help, count, first } of violations) {
    if (["serious", "critical"].includes(impact))
      report.fault(first, `axe ${id} (${impact}, ${count} element(s)): ${help}`);
  }
}
