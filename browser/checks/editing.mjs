// What a person does with mouse and keyboard in the editor's page.

export const opened = (page) => page.waitForFunction(() => window.excalidrawAPI?.getSceneElements().length > 0);

export const elements = (page) => page.evaluate(() => window.excalidrawAPI.getSceneElements());

export const viewport = (page) =>
  page.evaluate(() => {
    const { scrollX, scrollY, zoom } = window.excalidrawAPI.getAppState();
    return { scrollX, scrollY, zoom: zoom.value };
  });

export const shows = (page, text) =>
  page.waitForFunction(
    (wanted) => window.excalidrawAPI.getSceneElements().some((element) => element.originalText === wanted),
    text,
  );

export async function boxOf(page, label) {
  const all = await elements(page);
  return all.find(({ id }) => id === all.find((text) => text.originalText === label && text.containerId).containerId);
}

async function onScreen(page, x, y) {
  const { scrollX, scrollY, zoom } = await viewport(page);
  const canvas = await page.locator("#editor_canvas").boundingBox();
  return [canvas.x + (x + scrollX) * zoom, canvas.y + (y + scrollY) * zoom];
}

async function stroke(page, from, to) {
  await page.mouse.move(...(await onScreen(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await onScreen(page, ...to)), { steps: 5 });
  await page.mouse.up();
}

export async function drag(page, label, dx, dy) {
  const { x, y, width, height } = await boxOf(page, label);
  await stroke(page, [x + width / 2, y + height / 2], [x + width / 2 + dx, y + height / 2 + dy]);
  await page.keyboard.press("Escape");
}

export async function write(page, x, y, text) {
  await page.getByTitle("Text —").click();
  await page.mouse.click(...(await onScreen(page, x, y)));
  await page.locator("textarea").fill(text);
  await page.keyboard.press("Escape");
  await deselect(page);
}

export async function relabel(page, label, text) {
  const { x, y, width } = await boxOf(page, label);
  const spot = await onScreen(page, x + width / 2, y + 16);
  // The first double click enters the group of the box and its texts.
  await page.mouse.dblclick(...spot);
  if (!(await page.locator("textarea").count())) await page.mouse.dblclick(...spot);
  await page.locator("textarea").fill(text);
  await page.keyboard.press("Escape");
  await deselect(page);
}

export async function paint(page, label, colour) {
  const { x, y, height } = await boxOf(page, label);
  await page.mouse.click(...(await onScreen(page, x + 8, y + height / 2)));
  await page.locator(`.color-picker__top-picks button[title="${colour}"]`).click();
  await deselect(page);
}

const deselect = (page) => page.mouse.click(page.viewportSize().width - 60, page.viewportSize().height / 2);
