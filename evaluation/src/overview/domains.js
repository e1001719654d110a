/** @import { Checks, Model, Truth } from "../types.js" */
/** @import { Labels } from "../partitions.js" */
import { adjustedRandIndex, largestOverlaps } from "../partitions.js";
import { isUnder, judge, matches } from "./matching.js";

/**
 * Compares the domains with the parts that the project names, file by file.
 * @param {Truth} truth
 * @param {Model} model
 * @returns {{ari: number, checks: Checks}}
 */
export function checkDomains(truth, model) {
  const nameOfDomain = new Map(model.domains.map((domain) => [domain.id, domain.name]));
  const domainOfFile = new Map(model.types.flatMap(({ file, domain }) => (domain ? [[file, domain]] : [])));
  const strayFiles = [];
  /** @type {Labels[]} */
  const labels = [];
  for (const [file, domain] of domainOfFile) {
    const part = partOf(truth, file);
    if (truth.notProduction.some((path) => isUnder(file, path))) strayFiles.push(file);
    else if (part) labels.push([nameOfDomain.get(domain) ?? domain, part]);
  }
  const partOfDomain = largestOverlaps(labels);

  /** @param {string} name */
  const isAcceptable = (name) => {
    const part = truth.parts.find((candidate) => candidate.name === partOfDomain.get(name));
    // In "A & B", both halves must belong to the part.
    return part !== undefined && name.split(" & ").every((half) => matches(part.accept, half));
  };

  const hasCycle = (model.cycles ?? []).some((cycle) => cycle.level === "domain");
  return {
    ari: Math.round(100 * adjustedRandIndex(labels)),
    checks: {
      title: judge([model.name], (name) => matches(truth.title, name)),
      names: judge(nameOfDomain.values(), isAcceptable),
      production: new Map([[`${strayFiles.length} stray files, such as ${strayFiles[0]}`, !strayFiles.length]]),
      "no false cycle": new Map(truth.acyclic ? [["the domains form a cycle", !hasCycle]] : []),
    },
  };
}

/**
 * Returns the name of the part that has the longest path above a file.
 * @param {Truth} truth
 * @param {string} file
 */
function partOf(truth, file) {
  const claims = truth.parts.flatMap(({ name, paths }) =>
    paths.filter((path) => isUnder(file, path)).map((path) => ({ name, path })),
  );
  return claims.sort((a, b) => b.path.length - a.path.length).at(0)?.name;
}
