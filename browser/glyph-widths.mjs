// Measures the table of glyph widths that layout uses. Run it when a diagram's fonts change:
//   node browser/glyph-widths.mjs > emitters/src/main/resources/dev/code2diagram/internal/emitters/layout/glyph-widths.txt
// It needs Chromium and Liberation Sans, which has Arial's widths.
import { readdirSync, readFileSync } from "node:fs";
import { chromium } from "playwright-core";

const LAST_CYRILLIC = 0x4ff;
const PACKAGES = new URL("../node_modules/", import.meta.url);
const EXCALIDRAW_FONTS = "@excalidraw/excalidraw/dist/prod/fonts";

/**
 * @param {string} family
 * @param {string} folder
 * @param {RegExp} wanted
 */
function faces(family, folder, wanted) {
  const files = readdirSync(new URL(folder, PACKAGES)).filter((name) => wanted.test(name));
  return files.map((name) => ({ family, data: readFileSync(new URL(`${folder}/${name}`, PACKAGES), "base64") }));
}

/**
 * Runs in the browser: for each list of fonts, the width of every glyph in the widest of them.
 * @param {{ files: { family: string, data: string }[], lists: string[][], last: number }} job
 */
async function measure({ files, lists, last }) {
  for (const { family, data } of files) {
    document.fonts.add(await new FontFace(family, `url(data:font/woff2;base64,${data})`).load());
  }
  const context = document.createElement("canvas").getContext("2d");
  if (!context) throw new Error("No canvas");
  const width = (/** @type {string} */ font, /** @type {number} */ code) => {
    context.font = font;
    return Math.ceil(context.measureText(String.fromCodePoint(code)).width);
  };
  return lists.map((fonts) =>
    Array.from({ length: last + 1 }, (_, code) => Math.max(...fonts.map((font) => width(font, code)))).join(" "),
  );
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage();
const rows = await page.evaluate(measure, {
  last: LAST_CYRILLIC,
  files: [
    ...faces("Regular", "@fontsource/inter/files", /-400-normal\.woff2$/),
    ...faces("Semibold", "@fontsource/inter/files", /-600-normal\.woff2$/),
    ...faces("Nunito", `${EXCALIDRAW_FONTS}/Nunito`, /\.woff2$/),
    ...faces("Excalifont", `${EXCALIDRAW_FONTS}/Excalifont`, /\.woff2$/),
  ],
  lists: [
    ["1000px Regular", "1000px Liberation Sans", "1000px Nunito"],
    ["1000px Semibold", "bold 1000px Liberation Sans", "1000px Excalifont"],
  ],
});
await browser.close();
console.log("# Advance widths in 1/1000 em by code point, regular then bold; written by browser/glyph-widths.mjs.");
console.log("# Each is the widest of Inter, Liberation Sans and Excalidraw's Nunito or Excalifont.");
console.log(rows.join("\n"));
