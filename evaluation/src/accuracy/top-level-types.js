/** @import { Model } from "../types.js" */
import { fact } from "../comparison.js";

/**
 * Returns the top-level type that holds a nested type or a member, or the id itself when there is none.
 * @param {string} id
 * @param {Set<string>} topLevelTypes
 */
export function outermostType(id, topLevelTypes) {
  const segments = id.split("#")[0].split(".");
  while (segments.length && !topLevelTypes.has(segments.join("."))) segments.pop();
  return segments.join(".") || id;
}

/**
 * Lifts the model's dependencies to top-level types, and keeps those between two different types that pass a test.
 * @param {Model} model
 * @param {Set<string>} topLevelTypes
 * @param {(from: string, to: string) => boolean} isCompared
 */
export function topLevelDependencies(model, topLevelTypes, isCompared) {
  /** @type {Set<string>} */
  const pairs = new Set();
  for (const dependency of model.dependencies) {
    const from = outermostType(dependency.from, topLevelTypes);
    const to = outermostType(dependency.to, topLevelTypes);
    if (from !== to && isCompared(from, to)) pairs.add(fact(from, to));
  }
  return pairs;
}
