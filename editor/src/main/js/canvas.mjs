// Wraps the Excalidraw component, and tracks the edits made since its scene was loaded or saved.
import { CaptureUpdateAction, Excalidraw, MainMenu, restore, serializeAsJSON } from "@excalidraw/excalidraw";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

/** @typedef {Parameters<NonNullable<import("react").ComponentProps<typeof Excalidraw>["excalidrawAPI"]>>[0]} Api */

export class Canvas {
  #api;
  /** @type {Map<string, number>} each element's version when it was last loaded or saved, by id */
  #clean = new Map();

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
  }

  /**
   * @param {HTMLElement} parent
   * @returns {Promise<Canvas>}
   */
  static async mount(parent) {
    // Fixes two labels for screen readers: the menu button has none, and the zoom button's hides
    // its text.
    new MutationObserver(() => {
      parent.querySelector(".main-menu-trigger:not([aria-label])")?.setAttribute("aria-label", "Menu");
      parent.querySelector(".reset-zoom-button")?.removeAttribute("aria-label");
    }).observe(parent, { childList: true, subtree: true });
    const items = MainMenu.DefaultItems;
    const menu = createElement(
      MainMenu,
      {},
      ...[
        items.Export,
        items.SaveAsImage,
        items.SearchMenu,
        items.Help,
        items.ToggleTheme,
        items.ChangeCanvasBackground,
      ].map((item) => createElement(/** @type {import("react").FC} */ (item))),
    );
    const UIOptions = { canvasActions: { loadScene: false, saveToActiveFile: false } };
    /** @type {Api} */
    const api = await new Promise((excalidrawAPI) =>
      createRoot(parent).render(createElement(Excalidraw, { excalidrawAPI, UIOptions, aiEnabled: false }, menu)),
    );
    do await new Promise((later) => setTimeout(later, 10));
    while (api.getAppState().isLoading);
    Object.assign(window, { excalidrawAPI: api });
    return new Canvas(api);
  }

  /** @param {() => void} listener */
  onChange(listener) {
    this.#api.onChange(listener);
  }

  /** Returns the elements that were added, changed or deleted since the last load or save. */
  edits() {
    return this.#api.getSceneElementsIncludingDeleted().filter(({ id, version }) => this.#clean.get(id) !== version);
  }

  /** Returns the scene as a file, and a function to call once that file has been saved. */
  snapshot() {
    const elements = this.#api.getSceneElementsIncludingDeleted();
    const versions = new Map(elements.map(({ id, version }) => [id, version]));
    return {
      scene: serializeAsJSON(elements, this.#api.getAppState(), this.#api.getFiles(), "local"),
      stored: () => void (this.#clean = versions),
    };
  }

  /**
   * Shows a file's scene without moving the viewport.
   *
   * @param {string} file
   * @param {"drop" | "overlay" | "merged"} edits whether unsaved edits are discarded, laid over the file's elements, or already
   * merged into the file
   */
  show(file, edits) {
    const own = new Map((edits === "drop" ? [] : this.edits()).map((element) => [element.id, element]));
    const scene = JSON.parse(file);
    /** @type {Map<string, any>} */
    const elements = new Map(scene.elements.map((/** @type {{id: string}} */ element) => [element.id, element]));
    if (edits === "overlay") own.forEach((element, id) => elements.set(id, element));
    const restored = restore({ ...scene, elements: [...elements.values()] }, null, null, { repairBindings: true });
    this.#api.addFiles(Object.values(restored.files));
    this.#api.updateScene({
      elements: restored.elements,
      appState: { viewBackgroundColor: restored.appState.viewBackgroundColor },
      captureUpdate: CaptureUpdateAction.NEVER,
    });
    const shown = this.#api.getSceneElementsIncludingDeleted();
    // A merged scene holds no trace of deleted elements, so the whole scene counts as unsaved.
    this.#clean = new Map(
      edits === "merged" ? [] : shown.filter(({ id }) => !own.has(id)).map(({ id, version }) => [id, version]),
    );
    // Excalidraw loads fonts only for its first scene, so they are loaded here; it redraws when
    // they arrive.
    const text = shown.map((element) => ("text" in element ? element.text : "")).join("");
    document.fonts.forEach(
      (face) => void document.fonts.load(`16px "${face.family.replaceAll('"', "")}"`, text).catch(() => {}),
    );
  }

  /** Zooms to fit the whole scene, and clears the undo history. */
  start() {
    this.#api.history.clear();
    this.#api.scrollToContent(undefined, { fitToContent: true, viewportZoomFactor: 0.8 });
  }
}
