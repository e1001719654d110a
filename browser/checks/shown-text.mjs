// usage: node browser/checks/shown-text.mjs FILE...
// Prints the text that a reader sees in each .mmd, .svg or .html file, and fails if any of it ran as script.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Browser } from "./browser.mjs";

async function mermaidText(source) {
  window.mermaid.initialize({ startOnLoad: false });
  document.body.innerHTML = (await window.mermaid.render("diagram", source)).svg;
  return [...document.querySelectorAll("text, foreignObject")].map((label) => label.textContent).join("\n");
}

const browser = await Browser.open();
try {
  for (const file of process.argv.slice(2)) {
    const page = await (file.endsWith(".mmd") ? browser.toolPage("mermaid.js") : browser.filePage("page"));
    if (file.endsWith(".mmd")) {
      console.log(await page.evaluate(mermaidText, readFileSync(file, "utf8")));
    } else {
      await page.goto(pathToFileURL(file).href);
      console.log(await page.evaluate(() => document.documentElement.textContent));
    }
    if (await page.evaluate(() => window.ran)) throw new Error(`${file} ran text from the repository`);
  }
} finally {
  await browser.close();
}
