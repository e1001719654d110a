// The editor's entry point. It mounts Excalidraw and shows either the embedded scenes or the file
// of `code2diagram serve`.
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
