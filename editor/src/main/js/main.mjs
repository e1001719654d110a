// The editor's page: Excalidraw under a bar, showing the scenes in the page or the file of `code2diagram serve`.
import "@excalidraw/excalidraw/index.css";
import "./editor.css";
import { Canvas } from "./canvas.mjs";
import { showEmbedded } from "./embedded.mjs";
import { element } from "./bar.mjs";
import { showServed } from "./served.mjs";

const setup = JSON.parse(element("setup").textContent ?? "");
Canvas.mount(element("canvas")).then((canvas) =>
  setup.token ? showServed(canvas, setup) : showEmbedded(canvas, setup.scenes),
);
