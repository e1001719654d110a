// usage: node bundle.mjs FOLDER
// Bundles the editor, with Excalidraw and its fonts, into one script and one style sheet. Maven runs it.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { componentsOf } from "./licences.mjs";

const home = fileURLToPath(new URL("../../../../", import.meta.url));
const folder = process.argv[2];

// These fonts are left out: Xiaolai takes 13 MB, and this version of Liberation Sans may not be
// redistributed. The reader's own fonts replace both.
const LEFT_OUT = /Xiaolai|Liberation/;

/**
 * The font files that the plugin below inlines, which esbuild does not count among its inputs.
 *
 * @type {string[]}
 */
const inlinedFonts = [];

/** @param {string} file */
function inline(file) {
  inlinedFonts.push(file);
  return `"data:font/woff2;base64,${readFileSync(file, "base64")}"`;
}

/** @type {import("esbuild").Plugin} */
const offline = {
  name: "offline",
  setup(build) {
    build.onResolve({ filter: /mermaid-to-excalidraw$|\/locales\// }, ({ path }) =>
      path.includes("/locales/en-") ? undefined : { path, namespace: "left-out" },
    );
    build.onLoad({ filter: /./, namespace: "left-out" }, () => ({
      contents:
        'export const parseMermaidToExcalidraw = () => Promise.reject(new Error("Draw Mermaid with code2diagram render."));',
    }));
    // Excalidraw fetches its fonts by these paths and falls back on the network, so the fonts are
    // inlined.
    build.onLoad({ filter: /excalidraw[\\/]dist[\\/]prod[\\/][^\\/]+\.js$/ }, (file) => ({
      contents: readFileSync(file.path, "utf8").replace(/"\.\/(fonts\/[^"]+\.woff2)"/g, (_, font) =>
        LEFT_OUT.test(font) ? '"local:"' : inline(path.join(path.dirname(file.path), font)),
      ),
    }));
  },
};

if (!["esbuild", "@excalidraw/excalidraw"].every((name) => existsSync(path.join(home, "node_modules", name)))) {
  execSync("npm ci --omit=dev --no-audit --no-fund --loglevel=error", { cwd: home, stdio: "inherit" });
}
const { build } = await import("esbuild");
const { metafile } = await build({
  absWorkingDir: home,
  entryPoints: { editor: fileURLToPath(new URL("main.mjs", import.meta.url)) },
  outdir: folder,
  bundle: true,
  minify: true,
  metafile: true,
  conditions: ["production"],
  define: { "process.env.NODE_ENV": '"production"', "import.meta.url": '""' },
  loader: { ".woff2": "dataurl" },
  plugins: [offline],
  logLevel: "error",
});
const inputs = Object.keys(metafile.inputs).map((file) => path.resolve(home, file));
writeFileSync(path.join(folder, "editor-licenses.json"), JSON.stringify(componentsOf([...inputs, ...inlinedFonts])));
