/** @import { Subject, Suite } from "./types.js" */
import { UsageError } from "./options.js";

/**
 * Narrows the suites and their subjects to those that the user named. An empty list of names selects everything.
 * @param {Suite[]} suites
 * @param {{suites: string[], only: string[]}} wanted
 * @param {Record<string, string[]>} groups names that stand for several suites
 * @returns {Suite[]}
 */
export function select(suites, wanted, groups) {
  const suiteNames = wanted.suites.flatMap((name) => groups[name] ?? [name]);
  requireKnown(suiteNames, new Set(suites.map((suite) => suite.name)), "suite");
  const chosen = suites.filter((suite) => !suiteNames.length || suiteNames.includes(suite.name));
  requireKnown(wanted.only, new Set(chosen.flatMap((suite) => suite.subjects.flatMap(namesOf))), "subject");
  /** @param {Subject} subject */
  const isWanted = (subject) => !wanted.only.length || namesOf(subject).some((name) => wanted.only.includes(name));
  return chosen
    .map((suite) => ({ ...suite, subjects: suite.subjects.filter(isWanted) }))
    .filter((suite) => suite.subjects.length);
}

/** @param {Subject} subject */
function namesOf(subject) {
  return [subject.name, subject.heldOut ? "held-out" : "tuning"];
}

/**
 * @param {string[]} names
 * @param {Set<string>} known
 * @param {string} kind
 */
function requireKnown(names, known, kind) {
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no ${kind} "${unknown}". Choose from ${[...known].join(", ")}.`);
  }
}
