/** @import { Model } from "../types.js" */
import { ownFile } from "../files.js";
import { run } from "../processes.js";
import { compareFacts, fact, factsOf, mergeScores } from "../comparison.js";
import { outermostType, topLevelDependencies } from "./top-level-types.js";

/**
 * Returns the rows that `JavacOracle` prints. The first field of a row is its kind.
 * @param {string} sources
 * @param {string} classPath
 */
export function askJavac(sources, classPath) {
  const output = run("java", ["-Xmx4g", ownFile("tools/JavacOracle.java"), sources, classPath]);
  return output
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
}

/**
 * @param {string[][]} rows
 * @param {Model} model
 */
export function scoreAgainstJavac(rows, model) {
  /** @param {string} kind */
  const fieldsOf = (kind) => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
  const topLevelTypes = factsOf(fieldsOf("type"));
  const types = new Set(model.types.map((type) => outermostType(type.id, topLevelTypes)));
  const dependencies = topLevelDependencies(model, topLevelTypes, (_, to) => types.has(to));

  // Constructors, and methods that nobody wrote such as a record's accessors, are not scored.
  const writtenMethods = factsOf(fieldsOf("method"));
  const calls = (model.calls ?? [])
    .filter((call) => writtenMethods.has(call.to))
    .map((call) => fact(outermostType(call.from, topLevelTypes), call.line, call.to));
  const requiredCalls = fieldsOf("call").filter(([, , target]) => writtenMethods.has(target));

  return mergeScores(
    compareFacts("type", types, topLevelTypes),
    compareFacts("dependency", dependencies, factsOf(fieldsOf("named")), factsOf(fieldsOf("used"))),
    compareFacts("call", new Set(calls), factsOf(requiredCalls), factsOf(fieldsOf("reference"))),
  );
}
