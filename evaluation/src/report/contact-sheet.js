/** @import { Outcome } from "../types.js" */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatFigure } from "../figures.js";
import { writeText } from "../files.js";

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif; }
  body { margin: 24px; }
  summary { margin: 32px 0 16px; font-size: 1.5em; font-weight: bold; cursor: pointer; }
  .sheet { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(560px, 100%), 1fr)); gap: 16px; }
  figure { margin: 0; padding: 12px; border: 1px solid #8886; border-radius: 8px; }
  figcaption p { margin: 4px 0 8px; font-size: 13px; }
  img { width: 100%; height: 640px; object-fit: contain; object-position: top; }
  .failure { color: #d22; white-space: pre-wrap; }`;

/**
 * Writes one page that holds every overview, and returns its path. The held-out ones stay folded until asked for.
 * @param {Outcome[]} outcomes of the overview suite
 * @param {string} outputs the folder that holds each repository's site
 */
export function writeContactSheet(outcomes, outputs) {
  /** @param {boolean} heldOut */
  const sheet = (heldOut) => {
    const group = outcomes.filter((outcome) => Boolean(outcome.subject.heldOut) === heldOut);
    return `<div class="sheet">${group.map((outcome) => card(outcome, outputs)).join("\n")}</div>`;
  };
  const file = join(outputs, "contact-sheet.html");
  writeText(
    file,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Overviews of the evaluation corpus</title>
<style>${STYLE}</style>
<h1>Overviews of the evaluation corpus</h1>
<details open><summary>For tuning</summary>${sheet(false)}</details>
<details><summary>Held out: keep closed while tuning</summary>${sheet(true)}</details>
</html>
`,
  );
  return file;
}

/**
 * @param {Outcome} outcome
 * @param {string} outputs
 */
function card({ subject, score, failure = "" }, outputs) {
  const name = escapeHtml(subject.name);
  if (!score) return `<figure><b>${name}</b><p class="failure">${escapeHtml(failure)}</p></figure>`;
  const picture = readFileSync(join(outputs, subject.name, "diagrams/overview.svg")).toString("base64");
  const figures = Object.entries(score.figures).map(
    ([measure, figure]) =>
      `${measure} ${typeof figure === "number" ? formatFigure(figure) : `${figure.right}/${figure.all}`}`,
  );
  return `<figure>
<figcaption><a href="${name}/index.html"><b>${name}</b></a><p>${figures.join(" · ")}</p></figcaption>
<a href="${name}/diagrams/overview.svg"><img alt="The overview of ${name}" src="data:image/svg+xml;base64,${picture}"></a>
</figure>`;
}

/** @param {string} text */
function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
