import { sum } from "./figures.js";

/** @typedef {[left: string, right: string]} Labels The groups that one item has in two partitions. */

/**
 * Returns the adjusted Rand index (Hubert and Arabie, 1985): 1 for equal partitions, and about 0 for unrelated ones.
 * @param {Labels[]} items
 */
export function adjustedRandIndex(items) {
  if (items.length < 2) return 0;
  const inBoth = pairsWithinGroups(items.map((labels) => JSON.stringify(labels)));
  const inLeft = pairsWithinGroups(items.map(([left]) => left));
  const inRight = pairsWithinGroups(items.map(([, right]) => right));
  const byChance = (inLeft * inRight) / pairsAmong(items.length);
  const atBest = (inLeft + inRight) / 2;
  return atBest === byChance ? 1 : (inBoth - byChance) / (atBest - byChance);
}

/**
 * Maps each left group to the right group that overlaps it most. A tie goes to the first in the order of the names.
 * @param {Labels[]} items
 */
export function largestOverlaps(items) {
  const overlaps = [...countEach(items.map((labels) => labels.join("\0")).sort())].sort((a, b) => b[1] - a[1]);
  /** @type {Map<string, string>} */
  const partners = new Map();
  for (const [labels] of overlaps) {
    const [left, right] = labels.split("\0");
    if (!partners.has(left)) partners.set(left, right);
  }
  return partners;
}

/** @param {string[]} labels */
function pairsWithinGroups(labels) {
  return sum([...countEach(labels).values()].map(pairsAmong));
}

/** @param {number} count */
function pairsAmong(count) {
  return (count * (count - 1)) / 2;
}

/** @param {string[]} labels */
function countEach(labels) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}
