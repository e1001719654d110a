/** @import { Model, UnitGraph } from "../types.js" */
import { compareFacts, fact } from "../comparison.js";

/**
 * Compares dependencies among the units that both the reference tool and the product have read. The number of those
 * units is a figure too, because the product could otherwise hide its misses by reading less.
 * @param {UnitGraph} graph
 * @param {Model} model
 * @param {(file: string) => string | undefined} unitOf
 */
export function scoreUnitGraph(graph, model, unitOf) {
  const unitOfType = new Map(model.types.map((type) => [type.id, unitOf(type.file)]));
  const unitsRead = new Set(unitOfType.values());
  /** @type {Set<string | undefined>} */
  const compared = new Set(graph.units.filter((unit) => unitsRead.has(unit)));

  /** @param {(string | undefined)[][]} pairs */
  const comparedPairs = (pairs) =>
    new Set(
      pairs
        .filter(([from, to]) => from !== to && compared.has(from) && compared.has(to))
        .map(([from, to]) => fact(String(from), String(to))),
    );

  const reported = comparedPairs(model.dependencies.map(({ file, to }) => [unitOf(file), unitOfType.get(to)]));
  const score = compareFacts("dependency", reported, comparedPairs(graph.required), comparedPairs(graph.optional));
  score.figures["units compared"] = compared.size;
  return score;
}
