// usage: node browser/checks/follow.mjs URL FILE.mmd
// In the page of `serve FILE.mmd --watch`: adds a note, breaks the file and mends it, and prints the fault and the texts shown.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { Browser } from "./browser.mjs";
import { boxOf, elements, opened, shows, viewport, write } from "./editing.mjs";

const [address, file] = process.argv.slice(2);
const browser = await Browser.open();
try {
  const page = await browser.servedPage(address);
  await opened(page);
  const { x, y, width } = await boxOf(page, "First");
  await write(page, x + width + 40, y, "A note");
  await page.mouse.wheel(40, 60);
  appendFileSync(file, "b --> c[Third");
  await page.locator("#editor_fault").waitFor();
  console.log(await page.locator("#editor_fault").innerText());
  const seen = await viewport(page);
  appendFileSync(file, "]\n");
  await shows(page, "Third");
  assert.ok(await page.locator("#editor_fault").isHidden());
  assert.deepEqual(await viewport(page), seen);
  console.log(
    (await elements(page))
      .flatMap((element) => element.originalText ?? [])
      .sort()
      .join("\n"),
  );
} finally {
  await browser.close();
}
