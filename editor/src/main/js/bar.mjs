// The controls around Excalidraw: the status text, the error banner and the save button.

/** @param {string} name */
export const element = (name) => /** @type {HTMLElement} */ (document.getElementById(`editor_${name}`));

/** @param {string} text */
export function showStatus(text) {
  if (element("status").textContent !== text) element("status").textContent = text;
}

/** @param {string} message the error to show, or an empty string to hide the banner */
export function showFault(message) {
  element("fault").textContent = message;
  element("fault").hidden = !message;
}

/**
 * @param {() => void} save called by the button and by Ctrl+S
 * @param {() => boolean} isUnsaved
 */
export function offerSaving(save, isUnsaved) {
  element("save").addEventListener("click", save);
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      save();
    },
    { capture: true },
  );
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
}

/**
 * @param {string} name
 * @param {string} scene
 */
export function download(name, scene) {
  const href = URL.createObjectURL(new Blob([scene], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: `${name}.excalidraw` }).click();
}
