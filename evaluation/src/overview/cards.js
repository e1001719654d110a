/** @import { Checks } from "../types.js" */

const LAYER_WORD =
  /^(impl|internal|dtos?|entit(y|ies)|utils?|constants?|migrations|interfaces|models?|domain|api|common|test.?data)$/i;

/** @type {Record<string, string>} */
const XML_ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * A box of the overview is good when it has a title that is neither repeated nor a bare layer word.
 * @param {string} overviewSvg
 * @returns {Checks}
 */
export function checkCards(overviewSvg) {
  const titles = (overviewSvg.match(/<g data-node=.*?<\/g>/gs) ?? []).map(boldText);
  /** @param {string} title */
  const isGood = (title) =>
    title !== "" &&
    titles.indexOf(title) === titles.lastIndexOf(title) &&
    !LAYER_WORD.test(title.slice(title.lastIndexOf(".") + 1));
  return { cards: new Map(titles.map((title, index) => [`${title} (box ${index + 1})`, isGood(title)])) };
}

/** @param {string} box */
function boldText(box) {
  const lines = [...box.matchAll(/font-weight="[67]00"[^>]*>([^<]*)/g)].map((match) => match[1]);
  return lines
    .join("")
    .replace(/&(?:#(\d+)|(\w+));/g, (entity, code, name) =>
      code ? String.fromCodePoint(Number(code)) : (XML_ENTITIES[name] ?? entity),
    );
}
