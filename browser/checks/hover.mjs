// usage: node browser/checks/hover.mjs PAGE.html NODE_ID
// Points at a node of the page's first diagram, prints the arrows that stay lit, clicks, and prints where that led.
import { pathToFileURL } from "node:url";
import { Browser } from "./browser.mjs";

const [file, id] = process.argv.slice(2);
const browser = await Browser.open();
try {
  const page = await browser.filePage("page");
  await page.goto(pathToFileURL(file).href);
  const svg = page.locator(".canvas svg").first();
  const title = svg.locator(`[data-group="${id}"] text, [data-node="${id}"] text`).first();
  await title.hover();
  const lit = svg.locator("[data-edge]:not(.faded)");
  for (const line of await lit.evaluateAll((arrows) => arrows.map(({ dataset }) => `${dataset.from} > ${dataset.to}`)))
    console.log(line);
  await Promise.all([page.waitForEvent("load"), title.click()]);
  console.log(await page.title());
} finally {
  await browser.close();
}
