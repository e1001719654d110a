// Excalidraw itself, and what has been done in it since its scene was loaded or saved.
import { CaptureUpdateAction, Excalidraw, MainMenu, restore, serializeAsJSON } from "@excalidraw/excalidraw";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

/** @typedef {Parameters<NonNullable<import("react").ComponentProps<typeof Excalidraw>["excalidrawAPI"]>>[0]} Api */

export class Canvas {
  #api;
  /** @type {Map<string, number>} the version of each element that holds no unsaved edit */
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
    // For screen readers: the menu button has no name, and the zoom button's hides its text.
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

  /** The elements that were added, changed or deleted. */
  edits() {
    return this.#api.getSceneElementsIncludingDeleted().filter(({ id, version }) => this.#clean.get(id) !== version);
  }

  /** The file, and a function to call once it is stored. */
  snapshot() {
    const elements = this.#api.getSceneElementsIncludingDeleted();
    const versions = new Map(elements.map(({ id, version }) => [id, version]));
    return {
      scene: serializeAsJSON(elements, this.#api.getAppState(), this.#api.getFiles(), "local"),
      stored: () => void (this.#clean = versions),
    };
  }

  /**
   * Leaves the viewport as it is.
   * @param {string} file
   * @param {"drop" | "overlay" | "merged"} edits whether unsaved ones go, are laid over the file's elements, or are in it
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
    // A merged scene holds no trace of what was deleted, so all of it counts as unsaved.
    this.#clean = new Map(
      edits === "merged" ? [] : shown.filter(({ id }) => !own.has(id)).map(({ id, version }) => [id, version]),
    );
    // Excalidraw loads the fonts of its first scene only, and draws again when more have come.
    const text = shown.map((element) => ("text" in element ? element.text : "")).join("");
    document.fonts.forEach(
      (face) => void document.fonts.load(`16px "${face.family.replaceAll('"', "")}"`, text).catch(() => {}),
    );
  }

  /** Shows all of the scene, and forgets the steps that could be undone. */
  start() {
    this.#api.history.clear();
    this.#api.scrollToContent(undefined, { fitToContent: true, viewportZoomFactor: 0.8 });
  }
}
