// *.svg: well-formed, self-contained and readable, as Chromium draws it in the light and the dark scheme.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { contains, countCrossings, fitScale, outline, overlap, pairs, passesThrough, straddle } from "./geometry.mjs";
import { measureSvg } from "./svg-page.mjs";

const MAX_NODES = 25;
const MIN_TEXT_PX = 9;

const quoted = ({ text }) => `text ${JSON.stringify(text.slice(0, 40))}`;

export async function checkSvg({ file, report, browser, shot }) {
  const page = await browser.filePage("svg", { javaScriptEnabled: false }); // no script runs in an <img> either
  await page.goto(pathToFileURL(file).href);
  const seen = new Set();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const drawing = await page.evaluate(measureSvg);
    if (drawing.error) return report.fault("svg", drawing.error);
    const figures = checkDrawing(drawing, (element, what) => {
      if (!seen.has(element + what))
        report.fault(element, colorScheme === "dark" ? `${what} (dark scheme only)` : what);
      seen.add(element + what);
    });
    if (colorScheme === "light") report.diagram(figures);
    if (shot) await photograph(file, colorScheme, shot(`.${colorScheme}`), browser);
  }
}

function checkDrawing(drawing, fault) {
  for (const url of drawing.outside) fault("svg", `is not self-contained: refers to ${url}`);
  for (const url of drawing.dangling) fault("svg", `refers to ${url}, which it does not define`);

  // A line box is taller than its letters: trim it, so that closely set lines do not count as overlapping.
  const texts = drawing.texts.map(({ box, ...text }) => {
    return {
      ...text,
      corners: outline({ ...box, y: box.y + text.size * 0.15, height: box.height - text.size * 0.25 }),
    };
  });
  for (const text of texts) {
    if (!contains(outline(drawing.viewBox), text.corners)) fault(quoted(text), "lies outside the viewBox");
  }
  for (const [a, b] of pairs(texts)) {
    const isHalo = () => a.text === b.text && a.owner === b.owner && String(a.corners) === String(b.corners);
    if (overlap(a.corners, b.corners) && !isHalo()) fault(quoted(a), `overlaps ${quoted(b)}`);
  }

  const { width, height } = drawing.viewBox;
  const scale = (drawing.naturalWidth / width) * fitScale(drawing.naturalWidth);
  const textPx = texts.length ? Math.min(...texts.map((text) => text.size)) * scale : undefined;
  if (!drawing.nodes.length && !drawing.edges.length) return { width, height, textPx };

  checkGraph(drawing, texts, fault);
  const nodes = new Set(drawing.nodes.map((node) => node.id)).size;
  if (nodes > MAX_NODES) fault("svg", `unreadable: ${nodes} nodes, more than ${MAX_NODES}`);
  if (textPx < MIN_TEXT_PX - 0.005)
    fault("svg", `unreadable: smallest text is ${textPx.toFixed(2)} px when fitted, under ${MIN_TEXT_PX}`);
  const crossings = drawing.isSequence ? undefined : countCrossings(drawing.edges.map((edge) => edge.route));
  return { nodes, edges: drawing.edges.length, crossings, width, height, textPx };
}

/** Checks the nodes, groups and edges, which are marked by data-node, data-group and data-edge. */
function checkGraph(drawing, texts, fault) {
  const withOutlines = (items, kind) =>
    items.flatMap((item) => {
      const name = `${kind} ${item.id}`;
      if (item.box) return [{ ...item, name, corners: item.corners ?? outline(item.box, item.shape) }];
      fault(name, "holds no shape");
      return [];
    });
  const nodes = withOutlines(drawing.nodes, "node");
  const groups = withOutlines(drawing.groups, "group");

  for (const node of nodes) {
    for (const text of texts.filter(({ owner }) => owner === node.owner)) {
      if (!contains(outline(node.box), text.corners)) fault(node.name, `${quoted(text)} sticks out of its box`);
    }
    for (const group of drawing.isSequence ? [] : groups) {
      if (straddle(node.corners, group.corners)) fault(node.name, `lies across the border of ${group.name}`);
    }
  }
  for (const [a, b] of pairs(nodes)) {
    if (overlap(a.corners, b.corners)) fault(a.name, `overlaps ${b.name}`);
    if (a.id === b.id && !drawing.isSequence) fault(a.name, "id is used twice");
  }

  const ids = new Set([...drawing.nodes, ...drawing.groups].map(({ id }) => id));
  for (const { from, to, route } of drawing.edges) {
    const name = `edge ${from} -> ${to}`;
    if (!ids.has(from) || !ids.has(to)) fault(name, "data-from or data-to names no node or group");
    if (route.length < 2) fault(name, "has no route");
    for (const node of drawing.isSequence ? [] : nodes) {
      if (node.id !== from && node.id !== to && passesThrough(route, node.corners))
        fault(name, `passes through ${node.name}`);
    }
  }
}

/** Pictures the file as a README shows it: in an <img>, on a white or a near-black page. */
async function photograph(file, colorScheme, path, browser) {
  const page = await browser.filePage("svg picture");
  await page.emulateMedia({ colorScheme });
  await page.setContent(`
    <body style="margin: 0; color-scheme: ${colorScheme}; background: ${colorScheme === "dark" ? "#0d1117" : "#fff"}">
    <img style="max-width: 100%" src="data:image/svg+xml;base64,${readFileSync(file, "base64")}">`);
  await page.locator("img").screenshot({ path });
}
