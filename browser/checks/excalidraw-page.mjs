// Runs in the browser, bundled with the real Excalidraw: opens a scene and says what Excalidraw made of it.
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import {
  Excalidraw,
  exportToCanvas,
  FONT_FAMILY,
  getCommonBounds,
  loadFromBlob,
  restore,
  restoreElements,
} from "@excalidraw/excalidraw";

const MAX_PICTURE_PX = 4000;

/** The text elements, by id, after Excalidraw has wrapped and measured `field` of each. */
function rewrap(elements, field) {
  const input = elements.map((element) => (element.type === "text" ? { ...element, text: element[field] } : element));
  const output = restoreElements(input, null, { repairBindings: true, refreshDimensions: true });
  return Object.fromEntries(output.filter((element) => element.type === "text").map((text) => [text.id, text]));
}

window.openScene = async (json, wantPicture) => {
  await loadFromBlob(new Blob([json], { type: "application/json" }), null, null); // throws where File > Open refuses
  const scene = restore(JSON.parse(json), null, null, { repairBindings: true });
  const elements = scene.elements.filter((element) => !element.isDeleted);
  const [left, top, right, bottom] = getCommonBounds(elements);
  const [width, height] = [right - left, bottom - top];
  const draw = (maxWidthOrHeight) =>
    exportToCanvas({
      elements,
      files: scene.files,
      appState: { ...scene.appState, exportBackground: true },
      maxWidthOrHeight,
    });

  // A first, tiny drawing makes the browser load every font the scene uses, before anything is measured.
  await draw(16);
  await document.fonts.ready;
  const failedFont = [...document.fonts].find((face) => face.status === "error");
  if (failedFont) throw new Error(`Excalidraw's font ${failedFont.family} did not load`);

  return JSON.stringify({
    elements,
    width,
    height,
    fontFamilies: Object.values(FONT_FAMILY),
    asWritten: rewrap(elements, "text"),
    afterEdit: rewrap(elements, "originalText"),
    picture: wantPicture ? (await draw(MAX_PICTURE_PX)).toDataURL("image/png").split(",")[1] : null,
  });
};

/** Opens a scene in the editor itself, unscrolled and at full size, and leaves its API in window.editor. */
window.editScene = (json) =>
  new Promise((resolve) => {
    const host = document.body.appendChild(document.createElement("div"));
    host.style.cssText = "position: fixed; inset: 0";
    const excalidrawAPI = (api) => resolve(void (window.editor = api));
    const initialData = { elements: JSON.parse(json).elements, appState: { zenModeEnabled: true } };
    createRoot(host).render(createElement(Excalidraw, { initialData, excalidrawAPI }));
  });
