// Makes diagrams interactive: highlighting of neighbours, zoom, pan and full screen.
// Zooming resizes the picture and panning scrolls it,
// so that touch, the keyboard and scroll bars work as they do everywhere.
/* global onReady, make, button */

const ZOOM_STEP = 1.3;
const LEAST_WIDTH = 200;
const MOST_SCALE = 4;
const LEAST_DRAG = 4;

/**
 * Fades everything except one node, its arrows and its neighbours.
 * @param {Element} svg
 * @param {string | null} id the box or zone to highlight, or null to clear the highlight
 */
function focusOn(svg, id) {
  const arrows = [...svg.querySelectorAll("[data-from]")];
  const endsOf = (/** @type {Element} */ arrow) => [arrow.getAttribute("data-from"), arrow.getAttribute("data-to")];
  const own = arrows.filter((arrow) => endsOf(arrow).includes(id));
  const near = new Set(own.flatMap(endsOf));
  // The SVG does not record which boxes are in a zone, so no box fades when an arrow ends at a zone.
  const hasZone = [...svg.querySelectorAll("[data-group]")].some((zone) => near.has(zone.getAttribute("data-group")));
  for (const arrow of arrows) arrow.classList.toggle("faded", own.length > 0 && !own.includes(arrow));
  for (const box of svg.querySelectorAll("[data-node]")) {
    box.classList.toggle("faded", own.length > 0 && !hasZone && !near.has(box.getAttribute("data-node")));
  }
}

/** @param {SVGSVGElement} svg */
function lightNeighbours(svg) {
  /** @param {Event} event */
  const follow = (event) => {
    const node = event.target instanceof Element ? event.target.closest("[data-node], [data-group]") : null;
    focusOn(svg, node && (node.getAttribute("data-node") ?? node.getAttribute("data-group")));
  };
  svg.addEventListener("pointerover", follow);
  svg.addEventListener("focusin", follow);
  svg.addEventListener("pointerleave", () => focusOn(svg, null));
  svg.addEventListener("focusout", () => focusOn(svg, null));
}

/**
 * @param {HTMLElement} canvas
 * @param {SVGSVGElement} svg
 * @param {number} factor
 * @param {{ clientX: number, clientY: number }} [pivot] the point that stays in place; by default the centre
 */
function zoom(canvas, svg, factor, pivot) {
  const frame = canvas.getBoundingClientRect();
  const { clientX, clientY } = pivot ?? { clientX: frame.x + frame.width / 2, clientY: frame.y + frame.height / 2 };
  const before = svg.getBoundingClientRect();
  if (!document.fullscreenElement) canvas.style.height = `${frame.height}px`;
  canvas.classList.add("zoomed");
  svg.style.width = `${Math.max(LEAST_WIDTH, Math.min(MOST_SCALE * svg.viewBox.baseVal.width, before.width * factor))}px`;
  const after = svg.getBoundingClientRect();
  const grown = after.width / before.width;
  canvas.scrollBy(after.x + (clientX - before.x) * grown - clientX, after.y + (clientY - before.y) * grown - clientY);
}

/**
 * Zooms so that the whole diagram is visible.
 * @param {HTMLElement} canvas
 * @param {SVGSVGElement} svg
 */
function fit(canvas, svg) {
  const { width, height } = svg.getBoundingClientRect();
  zoom(canvas, svg, Math.min((canvas.offsetWidth - 1) / width, (canvas.offsetHeight - 1) / height));
}

/** @param {HTMLElement} canvas */
function panByDragging(canvas) {
  /** @type {{ x: number, y: number } | null} */
  let grip = null;
  canvas.addEventListener("dragstart", (event) => event.preventDefault());
  canvas.addEventListener("pointerdown", (event) => {
    const overflows = canvas.scrollWidth > canvas.clientWidth || canvas.scrollHeight > canvas.clientHeight;
    grip =
      overflows && event.pointerType === "mouse" && event.button === 0 ? { x: event.clientX, y: event.clientY } : null;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!grip || event.buttons !== 1) return;
    const [dx, dy] = [grip.x - event.clientX, grip.y - event.clientY];
    if (!canvas.classList.contains("dragged") && Math.hypot(dx, dy) < LEAST_DRAG) return;
    // Capturing the pointer keeps the click that ends a drag from opening a link.
    canvas.setPointerCapture(event.pointerId);
    canvas.classList.add("dragged");
    canvas.scrollBy(dx, dy);
    grip = { x: event.clientX, y: event.clientY };
  });
  canvas.addEventListener("lostpointercapture", () => canvas.classList.remove("dragged"));
}

/**
 * @param {HTMLElement} figure
 * @param {HTMLElement} canvas
 * @param {SVGSVGElement} svg
 */
function addTools(figure, canvas, svg) {
  /** @type {Record<string, () => void>} */
  const keys = {
    "-": () => zoom(canvas, svg, 1 / ZOOM_STEP),
    "+": () => zoom(canvas, svg, ZOOM_STEP),
    "=": () => zoom(canvas, svg, ZOOM_STEP),
    0: () => fit(canvas, svg),
  };
  const screen = button("Full screen", () =>
    document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen(),
  );
  screen.hidden = !document.fullscreenEnabled;
  figure
    .querySelector("figcaption")
    ?.prepend(
      button("−", keys["-"], { "aria-label": "Zoom out", title: "Zoom out (-)" }),
      button("+", keys["+"], { "aria-label": "Zoom in", title: "Zoom in (+, or Ctrl and the wheel)" }),
      button("Fit", keys[0], { title: "Show all of it (0)" }),
      screen,
    );
  figure.addEventListener("fullscreenchange", () => {
    screen.textContent = document.fullscreenElement ? "Leave full screen" : "Full screen";
    canvas.classList.remove("zoomed");
    canvas.style.height = svg.style.width = "";
    if (document.fullscreenElement) requestAnimationFrame(() => fit(canvas, svg));
  });
  canvas.addEventListener("keydown", (event) => event.ctrlKey || event.metaKey || keys[event.key]?.());
  // A pinch on a touch pad arrives as a wheel event with Ctrl pressed.
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoom(canvas, svg, Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 120), event);
    },
    { passive: false },
  );
}

/**
 * Adds an SVG download link to a diagram that has no files in the output folder.
 * @param {HTMLElement} figure
 * @param {SVGSVGElement} svg
 */
function offerSvg(figure, svg) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  for (const link of copy.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  const href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }));
  figure
    .querySelector(".downloads a")
    ?.before(make("a", { href, download: `${figure.dataset.unsaved}.svg` }, "SVG"), " ");
}

onReady(() => {
  for (const figure of document.querySelectorAll("figure")) {
    const canvas = figure.querySelector("div");
    const svg = figure.querySelector("svg");
    if (!canvas || !svg) continue;
    if (figure.dataset.unsaved) offerSvg(figure, svg);
    if (!figure.closest(".walkthrough")) lightNeighbours(svg);
    addTools(figure, canvas, svg);
    panByDragging(canvas);
  }
});
