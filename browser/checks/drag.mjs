// usage: node browser/checks/drag.mjs FILE.excalidraw
// Drags the box with the most bent arrows in the real editor; its texts and arrows must follow, with their bends.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Browser } from "./browser.mjs";
import { PUBLIC } from "./bundle.mjs";

const [DX, DY] = [14, 6];
const json = readFileSync(process.argv[2], "utf8");
const before = JSON.parse(json).elements;
const endsOn = (arrow, box) => [arrow.startBinding, arrow.endBinding].some((binding) => binding?.elementId === box.id);
const bent = (box) => before.filter((arrow) => endsOn(arrow, box) && arrow.points.length > 2).length;
const [box] = before.filter((element) => element.type === "rectangle").toSorted((a, b) => bent(b) - bent(a));
assert.ok(bent(box) > 0, "the scene has no bent arrow to test");

const browser = await Browser.open();
try {
  const page = await browser.toolPage("excalidraw.js", "module");
  await page.setViewportSize({ width: 2000, height: 2000 });
  await page.addStyleTag({ path: fileURLToPath(new URL("excalidraw.css", PUBLIC)) });
  await page.evaluate((scene) => window.editScene(scene), json);
  await page.waitForFunction(
    () => window.editor.getSceneElements().length > 0 && !window.editor.getAppState().isLoading,
  );
  const [x, y] = [box.x + 20, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + DX, y + DY, { steps: 4 });
  await page.mouse.up();
  const after = new Map(
    (await page.evaluate(() => window.editor.getSceneElements())).map((element) => [element.id, element]),
  );

  for (const part of before.filter((element) => element.groupIds[0] === box.groupIds[0])) {
    assert.ok(Math.abs(after.get(part.id).x - part.x - DX) < 1, `${part.type} ${part.id} did not follow the drag`);
  }
  const arrows = before.filter((arrow) => endsOn(arrow, box));
  for (const arrow of arrows) {
    const { points, x: left, y: top, ...moved } = after.get(arrow.id);
    assert.ok(endsOn(moved, box), `arrow ${arrow.id} came loose`);
    const slanted = points
      .slice(1)
      .some(([px, py], i) => Math.abs(px - points[i][0]) > 1 && Math.abs(py - points[i][1]) > 1);
    assert.ok(!slanted, `arrow ${arrow.id} is slanted`);
    if (arrow.points.length > 2)
      assert.equal(points.length, arrow.points.length, `arrow ${arrow.id} was routed afresh`);
    const end = (list) => (arrow.startBinding.elementId === box.id ? list[0] : list.at(-1));
    const shift = [
      left + end(points)[0] - arrow.x - end(arrow.points)[0],
      top + end(points)[1] - arrow.y - end(arrow.points)[1],
    ];
    assert.ok(Math.hypot(shift[0] - DX, shift[1] - DY) < 3, `arrow ${arrow.id} moved by ${shift}`);
  }
  console.log(`${arrows.length} arrows followed the drag`);
} finally {
  await browser.close();
}
