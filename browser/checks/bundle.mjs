// Gathers what the browser loads: Excalidraw, its fonts, and Mermaid. server.mjs does this when it starts;
// run this script first to use a check without that server.
import { copyFileSync, cpSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PUBLIC = new URL("../../cli/target/browser/", import.meta.url);

export async function bundle() {
  const { build } = await import("esbuild");
  const packages = new URL("../../node_modules/", import.meta.url);
  await build({
    entryPoints: { excalidraw: fileURLToPath(new URL("excalidraw-page.mjs", import.meta.url)) },
    outdir: fileURLToPath(PUBLIC),
    bundle: true,
    format: "esm",
    conditions: ["production"],
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["@excalidraw/mermaid-to-excalidraw"], // only the editor's import dialog loads it
    logLevel: "error",
  });
  const excalidraw = new URL("@excalidraw/excalidraw/dist/prod/", packages);
  cpSync(new URL("fonts", excalidraw), new URL("fonts", PUBLIC), { recursive: true });
  copyFileSync(new URL("index.css", excalidraw), new URL("excalidraw.css", PUBLIC));
  copyFileSync(new URL("mermaid/dist/mermaid.min.js", packages), new URL("mermaid.js", PUBLIC));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundle();
