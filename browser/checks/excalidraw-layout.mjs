// Checks text fit, overlaps and arrow routes in a scene that Excalidraw has loaded and measured.
import { contains, countCrossings, fitScale, outline, pairs, passesThrough, straddle } from "./geometry.mjs";

const SHAPES = ["rectangle", "ellipse", "diamond"];
const TEXT_PADDING = 5;
const USABLE_SHARE = { rectangle: 1, ellipse: Math.SQRT1_2, diamond: 0.5 };
const ALIGNMENT = { left: 0, center: 0.5, right: 1 };

const lineCount = (text) => text.split("\n").length;
const quoted = (text) => JSON.stringify(text.slice(0, 40));

export function checkLayout(scene, report) {
  const ofType = (...types) => scene.elements.filter((element) => types.includes(element.type));
  const byId = new Map(scene.elements.map((element) => [element.id, element]));
  const texts = ofType("text");
  for (const text of texts) checkText(text, byId.get(text.containerId), scene, report);

  const shapes = labelled(ofType(...SHAPES), texts);
  for (const [a, b] of pairs(shapes)) {
    if (straddle(a.corners, b.corners)) report.fault(a.name, `overlaps ${b.name}`);
  }

  const arrows = ofType("arrow").map((arrow) => ({
    ...arrow,
    route: arrow.points.map(([x, y]) => [arrow.x + x, arrow.y + y]),
  }));
  for (const arrow of arrows) {
    for (const shape of shapes) {
      if (passesThrough(arrow.route, shape.corners) && !isRelated(arrow, shape, byId)) {
        report.fault(arrow.id, `arrow passes through ${shape.name}`);
      }
    }
  }

  report.diagram({
    nodes: shapes.filter((shape) => !shapes.some((other) => other !== shape && contains(shape.corners, other.corners)))
      .length,
    edges: arrows.length,
    crossings: countCrossings(arrows.map((arrow) => arrow.route)),
    width: scene.width,
    height: scene.height,
    textPx: texts.length ? Math.min(...texts.map((text) => text.fontSize)) * fitScale(scene.width) : undefined,
  });
}

function checkText(text, container, scene, report) {
  const fault = (what) => report.fault(`${text.id} ${quoted(text.text)}`, what);
  const measured = scene.asWritten[text.id];
  const wrapped = [measured, scene.afterEdit[text.id]].find((result) => lineCount(result.text) > lineCount(text.text));
  if (wrapped)
    return fault(`too wide: Excalidraw wraps its ${lineCount(text.text)} line(s) into ${lineCount(wrapped.text)}`);

  // The editor paints each text on a bitmap of its stored size plus half the font size all round.
  const spill = (measured.width - text.width) * (text.textAlign === "center" ? 0.5 : 1);
  if (spill > text.fontSize / 2)
    fault(`is cut off in the editor: width is ${text.width}, it needs ${Math.ceil(measured.width)}`);

  const x = text.x + (text.width - measured.width) * (ALIGNMENT[text.textAlign] ?? 0);
  const drawn = outline({ x, y: text.y, width: measured.width, height: measured.height });
  if (SHAPES.includes(container?.type)) {
    const room = Math.round(container.height * USABLE_SHARE[container.type]) - 2 * TEXT_PADDING;
    if (measured.height > room + 0.5)
      fault(`too tall: needs ${Math.ceil(measured.height)} px, ${container.id} offers ${room}`);
    else if (!contains(outline(container, container.type), drawn))
      fault(`is drawn outside its container ${container.id}`);
  } else if (!container && text.groupIds.length) {
    // A box with several texts, such as a class with its members, is a group of shapes and free texts.
    const grouped = scene.elements.filter(
      (shape) => SHAPES.includes(shape.type) && shape.groupIds[0] === text.groupIds[0],
    );
    const crossed = grouped.find((shape) => straddle(outline(shape, shape.type), drawn));
    if (crossed) fault(`sticks out of ${crossed.id}, which it is grouped with`);
  }
}

/** The shapes that have a bound text, or that are the smallest shape around a free text. */
function labelled(elements, texts) {
  const shapes = elements
    .toSorted((a, b) => a.width * a.height - b.width * b.height)
    .map((element) => ({ id: element.id, corners: outline(element, element.type) }));
  for (const text of texts) {
    const shape = shapes.find(({ id, corners }) =>
      text.containerId ? id === text.containerId : contains(corners, outline(text)),
    );
    if (shape) shape.name ??= `${shape.id} ${quoted(text.text)}`;
  }
  return shapes.filter((shape) => shape.name);
}

/** An arrow may enter the shapes it joins and the shapes around them; for an unbound end, the shapes around that point. */
function isRelated(arrow, shape, byId) {
  return [
    [arrow.startBinding, arrow.route[0]],
    [arrow.endBinding, arrow.route.at(-1)],
  ].some(([binding, point]) => {
    const target = byId.get(binding?.elementId);
    return contains(shape.corners, target ? outline(target, target.type) : [point]);
  });
}
