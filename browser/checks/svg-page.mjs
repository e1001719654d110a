// Measures an SVG document. The function is sent to the browser, so it may use nothing outside itself.
// All coordinates it returns are in viewBox units.
export async function measureSvg() {
  const root = document.documentElement;
  const parserError = document.querySelector("parsererror div");
  if (parserError) return { error: `is not well-formed: ${parserError.textContent}` };
  if (!(root instanceof SVGSVGElement)) return { error: "root is not an <svg> in the SVG namespace" };
  const { x, y, width, height } = root.viewBox.baseVal;
  if (!(width > 0 && height > 0)) return { error: "has no viewBox" };

  const fixedWidth = root.width.baseVal.unitType !== SVGLength.SVG_LENGTHTYPE_PERCENTAGE;
  const naturalWidth = fixedWidth ? root.width.baseVal.value : width;
  root.style.cssText += `;width:${width}px;height:${height}px;max-width:none;max-height:none`;
  root.getBoundingClientRect(); // starts the loading of embedded fonts
  await document.fonts.ready;

  const all = (selector, scope = document) => [...scope.querySelectorAll(selector)];
  const toRoot = DOMMatrix.fromMatrix(root.getScreenCTM()).inverse();
  const matrixOf = (element) => toRoot.multiply(element.getScreenCTM());
  const owners = all("[data-node], [data-group], [data-edge]");
  const ownerOf = (element) => owners.indexOf(element.closest("[data-node], [data-group], [data-edge]"));
  const partsOf = (g, selector) =>
    all(selector, g).filter((part) => owners[ownerOf(part)] === g && !part.closest("defs, marker, clipPath"));

  function boxAround(rects) {
    const edge = (pick, side) => pick(...rects.map((rect) => rect[side]));
    const from = toRoot.transformPoint({ x: edge(Math.min, "left"), y: edge(Math.min, "top") });
    const to = toRoot.transformPoint({ x: edge(Math.max, "right"), y: edge(Math.max, "bottom") });
    return { x: from.x, y: from.y, width: to.x - from.x, height: to.y - from.y };
  }

  function pointsOf(element) {
    let points = element.points ? [...element.points] : [];
    if (!element.points) {
      const length = element.getTotalLength();
      const steps = element.localName === "line" ? 1 : Math.ceil(length / 2);
      if (length) points = Array.from({ length: steps + 1 }, (_, i) => element.getPointAtLength((length * i) / steps));
    }
    const turns = (a, b, c) => !a || !c || Math.abs((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)) > 1e-3;
    const matrix = matrixOf(element);
    return points
      .filter((point, i) => element.points || turns(points[i - 1], point, points[i + 1]))
      .map((point) => matrix.transformPoint({ x: point.x, y: point.y }))
      .map((point) => [point.x, point.y]);
  }

  const shapesOf = (attribute) =>
    all(`[${attribute}]`).map((g) => {
      const parts = partsOf(g, "rect, circle, ellipse, polygon, path, polyline, line, use, image");
      const rects = parts.map((part) => part.getBoundingClientRect()).filter((rect) => rect.width || rect.height);
      const only = parts.length === 1 ? parts[0].localName : null;
      return {
        id: g.getAttribute(attribute),
        owner: owners.indexOf(g),
        box: rects.length ? boxAround(rects) : null,
        shape: only === "circle" ? "ellipse" : only,
        corners: only === "polygon" ? pointsOf(parts[0]) : null,
      };
    });

  const edges = all("[data-edge]").map((g) => {
    const [line] = partsOf(g, "path, polyline, line");
    return { from: g.getAttribute("data-from"), to: g.getAttribute("data-to"), route: line ? pointsOf(line) : [] };
  });

  const texts = [];
  for (const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const { parentElement: parent, data } = walker.currentNode;
    const holder = parent.closest("text, foreignObject");
    if (!holder || !data.trim() || parent.closest("defs, symbol, marker")) continue;
    if (!parent.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
    const { a, b, c, d } = matrixOf(holder);
    const size = parseFloat(getComputedStyle(parent).fontSize) * Math.sqrt(Math.abs(a * d - b * c));
    const range = document.createRange();
    range.selectNodeContents(walker.currentNode);
    for (const rect of range.getClientRects()) {
      if (rect.width) texts.push({ text: data.trim(), size, box: boxAround([rect]), owner: ownerOf(parent) });
    }
  }

  const attributes = all("*").flatMap((element) => [...element.attributes]);
  const css = [
    ...all("style").map((style) => style.textContent),
    ...attributes.filter((a) => !/^(data|aria)-/.test(a.name)).map((a) => a.value),
  ];
  const references = [
    ...attributes
      .filter((a) => ["href", "src"].includes(a.localName) && a.ownerElement.localName !== "a")
      .map((a) => a.value),
    ...css.flatMap((text) =>
      [...text.matchAll(/(?:\burl\(\s*["']?|@import\s*["'])([^"')\s]+)/g)].map((match) => match[1]),
    ),
    ...[...document.childNodes].filter((node) => node.target === "xml-stylesheet").map((node) => node.data),
  ];

  return {
    viewBox: { x, y, width, height },
    naturalWidth,
    isSequence: root.getAttribute("data-kind") === "sequence",
    outside: references.filter((url) => !/^(#|data:)/.test(url)),
    dangling: references.filter((url) => url.startsWith("#") && !document.getElementById(url.slice(1))),
    nodes: shapesOf("data-node"),
    groups: shapesOf("data-group"),
    edges,
    texts,
  };
}
