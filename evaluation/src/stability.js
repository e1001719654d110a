/** @import { Model } from "./types.js" */
/** @import { Labels } from "./partitions.js" */
import { createHash } from "node:crypto";
import { largestOverlaps } from "./partitions.js";

const SHARE_DROPPED = 0.05;

/**
 * Chooses 5% of the files that are in a domain. Files are ranked by a hash of the seed and their path, so that two
 * builds of the product lose nearly the same files even when they read slightly different ones.
 * @param {Model} model
 * @param {number} seed
 */
export function filesToDrop(model, seed) {
  const files = [...new Set(model.types.filter((type) => type.domain).map((type) => type.file))];
  return files
    .map((file) => ({ file, rank: createHash("sha256").update(`${seed}:${file}`).digest().readUInt32BE() }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, Math.ceil(SHARE_DROPPED * files.length))
    .map(({ file }) => file);
}

/**
 * Returns the pattern for `--exclude` that matches one file and nothing else.
 * @param {string} file
 */
export function patternFor(file) {
  return `/${file.replace(/[\\*?[\]]/g, "\\$&")}`;
}

/**
 * Counts the types of both models that are in the domain that overlaps their old one most, and those whose domain has
 * the same id as before.
 * @param {Model} before
 * @param {Model} after
 */
export function countKept(before, after) {
  const oldDomain = new Map(before.types.map((type) => [type.id, type.domain]));
  /** @type {Labels[]} */
  const moves = [];
  for (const { id, domain } of after.types) {
    const old = oldDomain.get(id);
    if (old && domain) moves.push([old, domain]);
  }
  const successor = largestOverlaps(moves);
  return {
    all: moves.length,
    sameGroup: moves.filter(([old, now]) => successor.get(old) === now).length,
    sameId: moves.filter(([old, now]) => old === now).length,
  };
}
