// Shows the scenes that are embedded in the page. A page cannot write to itself, so saving
// downloads a file.
import { download, offerSaving, showStatus } from "./bar.mjs";

/**
 * @param {import("./canvas.mjs").Canvas} canvas
 * @param {Record<string, string>} scenes by name
 */
export function showEmbedded(canvas, scenes) {
  const choice = document.querySelector("#editor_bar select");
  /** @type {Set<string>} */
  const unsaved = new Set();
  let name = "";
  const isUnsaved = () => unsaved.has(name) || canvas.edits().length > 0;

  function open() {
    if (name && isUnsaved()) {
      scenes[name] = canvas.snapshot().scene;
      unsaved.add(name);
    }
    name = Object.hasOwn(scenes, location.hash.slice(1)) ? location.hash.slice(1) : Object.keys(scenes)[0];
    if (choice instanceof HTMLSelectElement) choice.value = name;
    canvas.show(scenes[name], "drop");
    canvas.start();
  }

  open();
  addEventListener("hashchange", open);
  if (choice instanceof HTMLSelectElement) choice.addEventListener("change", () => (location.hash = choice.value));
  canvas.onChange(() => showStatus(isUnsaved() ? "Edited; download it to keep your work" : ""));
  offerSaving(
    () => {
      const { scene, stored } = canvas.snapshot();
      download(name, (scenes[name] = scene));
      stored();
      unsaved.delete(name);
      showStatus("");
    },
    () => unsaved.size > 0 || isUnsaved(),
  );
}
