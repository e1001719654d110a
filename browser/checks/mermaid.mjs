// *.mmd and mermaid fences in *.md: the real Mermaid must parse and render them with its default settings.
import { readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { fitScale } from "./geometry.mjs";

const markdown = new MarkdownIt({ html: true });

export function mermaidFences(text) {
  return markdown
    .parse(text, {})
    .filter((token) => token.type === "fence" && /^mermaid(\s|$)/.test(token.info.trim()))
    .map((token) => ({ source: token.content, line: token.map[0] + 1 }));
}

export function checkMermaid(job) {
  return checkDiagram({ source: readFileSync(job.file, "utf8") }, job);
}

export async function checkMarkdown(job) {
  for (const fence of mermaidFences(readFileSync(job.file, "utf8"))) await checkDiagram(fence, job);
}

async function checkDiagram({ source, line }, { report, browser, shot }) {
  const page = await browser.toolPage("mermaid.js");
  const { error, fontPx, ...figures } = await page.evaluate(renderInPage, source);
  if (error) return report.fault(line ? `fence at line ${line}` : "diagram", error);
  report.diagram({ ...figures, textPx: fontPx && fontPx * fitScale(figures.width) }, line ? `:${line}` : "");
  if (shot) await page.locator("#diagram").screenshot({ path: shot(line ? `.line${line}` : "") });
}

/** Runs in the browser. */
async function renderInPage(source) {
  const { mermaid } = window;
  mermaid.initialize({ startOnLoad: false });
  document.body.replaceChildren();
  try {
    await mermaid.parse(source);
    document.body.innerHTML = (await mermaid.render("diagram", source)).svg;
  } catch (error) {
    return { error: `Mermaid refuses it: ${error.message ?? error}` };
  }

  const svg = document.getElementById("diagram");
  const labels = [...svg.querySelectorAll("text, foreignObject span")].filter((label) => label.textContent.trim());
  // These failures do not throw: Mermaid draws a message in place of the diagram or the label.
  const message = /Maximum text size in diagram exceeded|Syntax error in text|Unsupported markdown: \w+/;
  const drawn = labels.map((label) => message.exec(label.textContent)).find(Boolean);
  if (drawn) return { error: `Mermaid draws "${drawn[0]}"` };
  const torn = labels.find((label) => /[ﬂ¶][°ß-]/.test(label.textContent)); // Mermaid's own stand-ins for #NN;
  if (torn) return { error: `Mermaid wraps a label in the middle of an escape: "${torn.textContent}"` };
  if (!labels.length) return { error: "Mermaid draws an empty diagram" };

  const count = (selector) => svg.querySelectorAll(selector).length;
  return {
    nodes: count("g.node, g.rough-node, .actor-top"),
    edges: count(".edgePaths > path, .messageLine0, .messageLine1"),
    width: svg.viewBox.baseVal.width,
    height: svg.viewBox.baseVal.height,
    fontPx: Math.min(...labels.map((label) => parseFloat(getComputedStyle(label).fontSize))),
  };
}
