/** @import { Model, UnitGraph } from "../types.js" */
import { join } from "node:path";
import { listFiles, readText } from "../files.js";
import { run } from "../processes.js";
import { compareFacts, factsOf } from "../comparison.js";
import { topLevelDependencies } from "./top-level-types.js";

const STRING_OR_COMMENT = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\*[^]*?\*\/|\/\/.*/g;
const TOP_LEVEL_DECLARATION = /^(?=(?:[a-z]+ )*(?:class|interface|object|fun|val|var|typealias)\b)/m;
const TYPE_NAME = /^(?:[a-z]+ )*(?:class|interface|object) (\w+)/;

/**
 * Lists the dependencies between the top-level types of a Kotlin jar. Those whose target the source names are
 * required. The others come from inferred types and inlined code, and are optional.
 * @param {string} sources
 * @param {string} jar
 * @returns {UnitGraph}
 */
export function askJdeps(sources, jar) {
  const wordsOfType = new Map(
    listFiles(sources, /\.kt$/).flatMap((path) => declaredTypes(readText(join(sources, path)))),
  );
  const output = run("jdeps", ["-verbose:class", "-filter:none", "--multi-release", "base", jar]);
  /** @type {UnitGraph} */
  const graph = { units: [...wordsOfType.keys()], required: [], optional: [] };
  for (const [, from, to] of output.matchAll(/^ +([\w.]+)\S* +-> +([\w.]+)/gm)) {
    const words = wordsOfType.get(from);
    if (!words || !wordsOfType.has(to) || from === to) continue;
    const isNamed = words.has(to.slice(to.lastIndexOf(".") + 1));
    (isNamed ? graph.required : graph.optional).push([from, to]);
  }
  return graph;
}

/**
 * Finds the top-level types of a Kotlin file, each with the words of its code. This relies on the usual formatting, in
 * which only top-level declarations start in the first column, so that it needs none of the product's parsing.
 * @param {string} source
 * @returns {[string, Set<string>][]}
 */
export function declaredTypes(source) {
  const code = source.replace(STRING_OR_COMMENT, "");
  const packageName = /^package ([\w.`]+)/m.exec(code)?.[1].replaceAll("`", "");
  return code.split(TOP_LEVEL_DECLARATION).flatMap((declaration) => {
    const name = TYPE_NAME.exec(declaration)?.[1];
    return name ? [[packageName ? `${packageName}.${name}` : name, new Set(declaration.match(/\w+/g))]] : [];
  });
}

/**
 * @param {UnitGraph} graph
 * @param {Model} model
 */
export function scoreAgainstJdeps(graph, model) {
  const types = new Set(graph.units);
  const reported = topLevelDependencies(model, types, (from, to) => types.has(from) && types.has(to));
  const named = factsOf(graph.required);
  const unnamed = factsOf(graph.optional);
  const score = compareFacts("dependency", reported, named, unnamed);
  const all = [...named, ...unnamed];
  score.figures["recall, named or not"] = { right: all.filter((pair) => reported.has(pair)).length, all: all.length };
  return score;
}
