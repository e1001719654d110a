// Pointing at a box fades the arrows that do not touch it. The pages work without this.

/**
 * @param {Element} svg
 * @param {string | null} id the box or zone in focus; null for none
 */
function focusOn(svg, id) {
  const arrows = [...svg.querySelectorAll("[data-from]")];
  const endsOf = (/** @type {Element} */ arrow) => [arrow.getAttribute("data-from"), arrow.getAttribute("data-to")];
  const own = arrows.filter((arrow) => endsOf(arrow).includes(id));
  for (const arrow of arrows) arrow.classList.toggle("faded", own.length > 0 && !own.includes(arrow));
}

for (const svg of document.querySelectorAll(".canvas svg")) {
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
