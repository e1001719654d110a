/** @import { DataflowDiagram, Model, Score } from "../types.js" */
import { compareFacts, mergeScores } from "../comparison.js";
import { matchNodes } from "./node-matching.js";

/**
 * Scores `services` and `links` against one diagram of microSecEnD. Links are compared without direction, because its
 * arrows follow data and ours follow who connects. The user and embedded databases are left out on both sides.
 * @param {DataflowDiagram} diagram
 * @param {Pick<Model, "services" | "links">} model
 * @param {string[]} leftOut what the checkout does not show: a link as `a>b`, or a node as `name` or `*>name`
 */
export function scoreDataflow(diagram, { services = [], links = [] }, leftOut) {
  const nodes = [...diagram.services, ...diagram.external_entities].filter((node) => node.name !== "user");
  const flows = diagram.information_flows.map((flow) => [flow.sender, flow.receiver]);
  const flowKeys = new Set(flows.map(linkKey));
  const compared = services.filter((service) => service.kind !== "client" && !service.embedded);
  const matched = matchNodes(compared, links, nodes, (a, b) => flowKeys.has(linkKey([a, b])));
  const nodeOf = new Map(compared.map(({ id }) => [id, matched.get(id) ?? `?${id}`]));
  const foundLinks = links
    .map((link) => [link.from, link.to].flatMap((id) => nodeOf.get(id) ?? []))
    .filter((ends) => ends.length === 2);

  const ignoredNodes = new Set(["user", ...leftOut.map((entry) => entry.replace(/^\*>/, ""))]);
  const ignoredLinks = new Set(leftOut.map((entry) => linkKey(entry.split(">"))));
  /** @param {string[]} names */
  const keptNodes = (names) => new Set(names.filter((name) => !ignoredNodes.has(name)));
  /** @param {string[][]} pairs */
  const keptLinks = (pairs) => {
    const keys = pairs.filter((ends) => !ends.some((end) => ignoredNodes.has(end))).map(linkKey);
    return new Set(keys.filter((key) => !ignoredLinks.has(key)));
  };

  return mergeScores(
    compareWithF1("component", keptNodes([...nodeOf.values()]), keptNodes(nodes.map((node) => node.name))),
    compareWithF1("link", keptLinks(foundLinks), keptLinks(flows)),
  );
}

/** @param {string[]} ends */
function linkKey(ends) {
  return [...ends].sort().join(" - ");
}

/**
 * Adds F1 as a ratio of counts, so that the total over several applications is the F1 of all their items.
 * @param {string} kind
 * @param {Set<string>} found
 * @param {Set<string>} drawn
 * @returns {Score}
 */
function compareWithF1(kind, found, drawn) {
  const score = compareFacts(kind, found, drawn);
  const right = [...found].filter((item) => drawn.has(item)).length;
  score.figures[`${kind} F1`] = { right: 2 * right, all: found.size + drawn.size };
  return score;
}
