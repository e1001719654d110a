/** @import { Checks, Model, Truth } from "../types.js" */
import { isUnder, judge, matches } from "./matching.js";

const PLACEHOLDER_NAME = "service behind|unnamed";

/**
 * Checks the outside systems, and who connects to what.
 * @param {Truth} truth
 * @param {Model} model
 * @returns {Checks}
 */
export function checkSystems(truth, model) {
  const { outside, own, links } = runningSystem(model);

  /**
   * Returns the ids that an end of a true link stands for. The end is a system's pattern or a path.
   * @param {string} end
   */
  function idsOf(end) {
    if (truth.systems.includes(end)) return outside.filter(({ name }) => matches(end, name)).map(({ id }) => id);
    const inside = own.filter(({ path }) => isUnder(path, end));
    const around = own.filter(({ path }) => isUnder(end, path)).sort((a, b) => depth(a.path) - depth(b.path));
    return (inside.length ? inside : around.slice(-1)).map(({ id }) => id);
  }

  /** @param {string[]} ends */
  function isLinked(ends) {
    const [sources, targets] = ends.map(idsOf);
    return links.some(({ from, to }) => sources.includes(from) && targets.includes(to) && !sources.includes(to));
  }

  const falseSystems = [PLACEHOLDER_NAME, ...truth.notSystems];
  return {
    systems: judge(truth.systems, (pattern) => idsOf(pattern).length > 0),
    "real systems": judge(
      outside.map(({ name }) => name),
      (name) => !falseSystems.some((pattern) => matches(pattern, name)),
    ),
    links: new Map(truth.links.map((ends) => [ends.join(" > "), isLinked(ends)])),
  };
}

/**
 * Reads `services` and `links`. A model without them is read through its modules, `systems` and `connections`.
 * @param {Model} model
 */
function runningSystem({ services, links = [], modules, systems = [], connections = [] }) {
  if (!services?.length) return { outside: systems, own: modules, links: connections };
  return {
    outside: services.flatMap(({ id, name, path, technology = "" }) =>
      path ? [] : [{ id, name: `${name} ${technology}` }],
    ),
    own: services.flatMap(({ id, path }) => (path ? [{ id, path }] : [])),
    links,
  };
}

/** @param {string} path */
function depth(path) {
  return path === "." ? 0 : path.split("/").length;
}
