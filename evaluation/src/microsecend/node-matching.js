/** @import { DataflowNode, Link, Service } from "../types.js" */
import { posix } from "node:path";

/** @typedef {(service: Service, node: DataflowNode) => boolean} Rule */

/** @type {Record<string, string[]>} */
const STEREOTYPES_OF_KIND = {
  config: ["configuration_server"],
  discovery: ["service_discovery"],
  gateway: ["gateway"],
  auth: ["authorization_server"],
  broker: ["message_broker"],
  mail: ["mail_server"],
  external: ["github_repository", "external_website"],
  frontend: ["web_application", "web_server"],
  monitoring: ["tracing_server", "logging_server", "metrics_server", "monitoring_server"],
};

/** A technology of up to three letters would be found inside unrelated words. */
const SHORTEST_TECHNOLOGY = 4;

/**
 * Pairs the model's services with the diagram's nodes, one to one. It goes by name, then by technology and owner, and
 * last by kind where only one node of that kind is left.
 * @param {Service[]} services
 * @param {Link[]} links
 * @param {DataflowNode[]} nodes
 * @param {(a: string, b: string) => boolean} hasFlow whether the diagram joins two nodes
 * @returns {Map<string, string>} the name of the node for each service id that has one
 */
export function matchNodes(services, links, nodes, hasFlow) {
  /** @type {Map<string, string>} */
  const matched = new Map();

  /** @type {Rule} */
  const isStoreOfSameOwner = (service, node) =>
    isStoreService(service) &&
    isStoreNode(node) &&
    links.some((link) => link.to === service.id && hasFlow(matched.get(link.from) ?? "", node.name)) &&
    (hasSameTechnology(service, node) || !("Database" in node.tagged_values));

  for (const rule of [hasSameName, hasSameStem, isStoreOfSameOwner, endsWithStem, isSameProduct, hasSameKind]) {
    for (const service of services.filter(({ id }) => !matched.has(id))) {
      const taken = new Set(matched.values());
      const candidates = nodes.filter((node) => !taken.has(node.name) && rule(service, node));
      const isDecided = rule === hasSameKind ? candidates.length === 1 : candidates.length > 0;
      if (isDecided) matched.set(service.id, candidates[0].name);
    }
  }
  return matched;
}

/** @type {Rule} */
function hasSameName(service, node) {
  return namesOf(service).map(plain).includes(plain(node.name)) && (isStoreService(service) || !isStoreNode(node));
}

/** @type {Rule} */
function hasSameStem(service, node) {
  return service.kind !== "database" && !isStoreNode(node) && namesOf(service).map(stem).includes(stem(node.name));
}

/** @type {Rule} */
function endsWithStem(service, node) {
  const isOwnProgram = Boolean(service.path) && !isStoreNode(node);
  return isOwnProgram && namesOf(service).some((name) => stem(name).endsWith(stem(node.name)));
}

/** @type {Rule} */
function isSameProduct(service, node) {
  return !service.path && !isStoreNode(node) && hasSameTechnology(service, node);
}

/** @type {Rule} */
function hasSameKind(service, node) {
  return (STEREOTYPES_OF_KIND[service.kind] ?? []).some((stereotype) => node.stereotypes.includes(stereotype));
}

/** @type {Rule} */
function hasSameTechnology(service, node) {
  const technology = plain(service.technology ?? "");
  const words = [node.name, ...Object.values(node.tagged_values)].map((word) => plain(JSON.stringify(word)));
  return technology.length >= SHORTEST_TECHNOLOGY && words.some((word) => word.includes(technology));
}

/** @param {Service} service */
function isStoreService(service) {
  return service.kind === "database" || service.kind === "cache";
}

/** @param {DataflowNode} node */
function isStoreNode(node) {
  return node.stereotypes.includes("database") || node.stereotypes.includes("external_database");
}

/** @param {Service} service */
function namesOf(service) {
  return [service.id, service.name, posix.basename(service.path ?? ""), ...(service.names ?? [])];
}

/** @param {string} name */
function plain(name) {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** @param {string} name */
function stem(name) {
  return plain(name).replace(/service|server/g, "") || plain(name);
}
