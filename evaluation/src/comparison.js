/** @import { Score } from "./types.js" */

/**
 * Writes a fact that has several parts as one string, which serves as its key and as its text in a report.
 * @param {(string | number)[]} parts
 */
export function fact(...parts) {
  return parts.join(" > ");
}

/** @param {string[][]} rows the parts of each fact */
export function factsOf(rows) {
  return new Set(rows.map((parts) => fact(...parts)));
}

/**
 * Measures precision and recall for one kind of fact.
 * @param {string} kind
 * @param {Set<string>} reported what the product says
 * @param {Set<string>} required what it must say
 * @param {Set<string>} [optional] what else it may say
 * @returns {Score}
 */
export function compareFacts(kind, reported, required, optional = new Set()) {
  const wrong = [...reported].filter((item) => !required.has(item) && !optional.has(item));
  const missing = [...required].filter((item) => !reported.has(item));
  return {
    figures: {
      [`${kind} precision`]: { right: reported.size - wrong.length, all: reported.size },
      [`${kind} recall`]: { right: required.size - missing.length, all: required.size },
    },
    misses: { [`wrong ${kind}`]: wrong.sort(), [`missing ${kind}`]: missing.sort() },
  };
}

/**
 * @param {Score[]} scores
 * @returns {Score}
 */
export function mergeScores(...scores) {
  return {
    figures: Object.assign({}, ...scores.map((score) => score.figures)),
    misses: Object.assign({}, ...scores.map((score) => score.misses)),
  };
}
