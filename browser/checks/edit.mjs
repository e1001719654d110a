// usage: node browser/checks/edit.mjs URL MOVED RENAMED PAINTED [NEW]
// In the page of `serve FILE --watch`: drags, renames and paints the boxes with these labels, adds a note, and saves.
// Then waits until the file has a box with the last label, and prints the scene that the page shows.
import assert from "node:assert/strict";
import { Browser } from "./browser.mjs";
import { boxOf, drag, elements, opened, paint, relabel, shows, viewport, write } from "./editing.mjs";

const [address, moved, renamed, painted, coming] = process.argv.slice(2);
const browser = await Browser.open();
try {
  const page = await browser.servedPage(address);
  const faults = [];
  page.on("blocked", (url) => faults.push(url));
  page.on("pageerror", (error) => faults.push(error.message));
  await opened(page);
  const shapes = (await elements(page)).filter(({ type }) => type === "rectangle");
  const right = Math.max(...shapes.map(({ x, width }) => x + width));
  const before = await boxOf(page, moved);
  await drag(page, moved, right + 40 - before.x, 30);
  await write(page, right + 40, before.y + before.height + 70, "Ask the warehouse first");
  await relabel(page, renamed, "My own name");
  await paint(page, painted, "#ffec99");
  const { x, y } = await boxOf(page, moved);
  assert.ok(x > before.x + 30, "the box did not follow the mouse");
  const seen = await viewport(page);
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByText("Saved", { exact: true }).waitFor();

  await write(page, right + 40, before.y + before.height + 120, "Not saved yet");
  await shows(page, coming);
  assert.deepEqual(await viewport(page), seen);
  const after = await boxOf(page, moved);
  assert.ok(Math.hypot(after.x - x, after.y - y) < 0.01, `the box went from ${x}, ${y} to ${after.x}, ${after.y}`);
  assert.deepEqual(faults, []);
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
  console.log((await elements(page)).flatMap((element) => element.originalText ?? []).join("\n"));
} finally {
  await browser.close();
}
