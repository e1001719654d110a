import assert from "node:assert/strict";
import { test } from "node:test";
import { checkCards } from "../src/overview/cards.js";
import { checkDomains } from "../src/overview/domains.js";
import { checkRoutesAndTables } from "../src/overview/routes-and-tables.js";
import { checkStories } from "../src/overview/stories.js";
import { checkSystems } from "../src/overview/systems.js";
import { adjustedRandIndex } from "../src/partitions.js";
import { modelWith, truthWith, wrongItems } from "./samples.js";

const parts = [
  { name: "Orders", accept: "order", paths: ["src/"] },
  { name: "Billing", accept: "bill", paths: ["src/billing/"] },
];

/** @param {Record<string, string>} domainOfFile */
function grouped(domainOfFile) {
  return modelWith({
    domains: [...new Set(Object.values(domainOfFile))].map((name) => ({ id: name, name })),
    types: Object.entries(domainOfFile).map(([file, domain]) => ({ id: file, file, domain })),
  });
}

test("the adjusted Rand index ignores names and corrects for chance", () => {
  /** @type {(left: string, right: string) => number} */
  const index = (left, right) => adjustedRandIndex([...left].map((label, at) => [label, right[at]]));
  assert.equal(index("aabb", "yyxx"), 1);
  assert.equal(index("aaaa", "xxyy"), 0);
  assert.equal(index("aabb", "xyxy").toFixed(2), "-0.50");
  assert.equal(index("aabc", "xxyy").toFixed(2), "0.57");
});

test("a file belongs to the part with the longest path, and both halves of a name must fit that part", () => {
  const model = grouped({ "src/a": "Orders", "src/billing-notes": "Orders", "src/billing/c": "Billing & Mail" });
  const { ari, checks } = checkDomains(truthWith({ parts }), model);
  assert.equal(ari, 100);
  assert.deepEqual(wrongItems(checks, "names"), ["Billing & Mail"]);
});

test("a file that is not production fails that measure and stays out of the index", () => {
  const model = grouped({ "src/a": "Orders", "src/b": "Orders", "src/billing/c": "Bills", "src/demo/d": "Bills" });
  const { ari, checks } = checkDomains(truthWith({ parts, notProduction: ["src/demo/"] }), model);
  assert.equal(ari, 100);
  assert.equal(wrongItems(checks, "production").length, 1);
});

test("a cycle of domains is false only in a project that has none", () => {
  const model = modelWith({ cycles: [{ level: "domain" }] });
  assert.equal(wrongItems(checkDomains(truthWith({ acyclic: true }), model).checks, "no false cycle").length, 1);
  assert.equal(checkDomains(truthWith({ acyclic: false }), model).checks["no false cycle"].size, 0);
});

test("cards with a repeated title or a bare layer word are wrong", () => {
  const boxes = ["Cart", "orders.dto", "A &amp; B", "A &#38; B"].map(
    (title) => `<g data-node="n"><text font-weight="600">${title}</text><text>3 types</text></g>`,
  );
  assert.deepEqual(wrongItems(checkCards(boxes.join("")), "cards"), [
    "orders.dto (box 2)",
    "A & B (box 3)",
    "A & B (box 4)",
  ]);
});

test("a link must run in the true direction, between services found by path or by pattern", () => {
  const truth = truthWith({
    systems: ["postgres", "kafka"],
    links: [
      ["web", "api/src"],
      ["api", "web"],
      ["api", "postgres"],
    ],
  });
  const model = modelWith({
    services: [
      { id: "web", name: "Web", kind: "frontend", path: "web" },
      { id: "api", name: "API", kind: "application", path: "api" },
      { id: "db", name: "db", kind: "database", technology: "PostgreSQL" },
      { id: "other", name: "Unnamed HTTP services", kind: "external" },
    ],
    links: [
      { from: "web", to: "api" },
      { from: "api", to: "db" },
    ],
  });
  const checks = checkSystems(truth, model);
  assert.deepEqual(wrongItems(checks, "links"), ["api > web"]);
  assert.deepEqual(wrongItems(checks, "systems"), ["kafka"]);
  assert.equal(wrongItems(checks, "real systems").length, 1);
});

test("a model without services is read through its modules and connections", () => {
  const model = modelWith({
    modules: [{ id: "shop", path: "." }],
    systems: [{ id: "system:redis", name: "Redis" }],
    connections: [{ from: "shop", to: "system:redis" }],
  });
  const truth = truthWith({ systems: ["redis"], links: [["app", "redis"]] });
  assert.deepEqual(wrongItems(checkSystems(truth, model), "links"), []);
});

test("routes match whatever their parameters are called, and tables whatever their case", () => {
  const truth = truthWith({ routes: ["GET /a/:id/", "PUT /a/{id}", "POST /b"], tables: ["Cart", "item"] });
  const model = modelWith({
    endpoints: [
      { method: "GET", path: "/a/{key}" },
      { method: "ANY", path: "/b" },
    ],
    entities: [{ table: "CART" }],
  });
  const checks = checkRoutesAndTables(truth, model);
  assert.deepEqual(wrongItems(checks, "routes"), ["PUT /a/{id}"]);
  assert.deepEqual(wrongItems(checks, "tables"), ["item"]);
});

test("a story needs a drawing, in which the entry's own message shows no step", () => {
  const truth = truthWith({
    stories: [
      { story: "buy", entry: "#buy", shows: ["buy", "save"] },
      { story: "return", entry: "#return", shows: ["refund"] },
    ],
  });
  const model = modelWith({
    flows: [
      { id: "buy", entry: "Shop#buy()" },
      { id: "return", entry: "Shop#return()" },
    ],
  });
  const mermaid = "sequenceDiagram\n  user->>+shop: buy\n  shop->>db: save";
  const checks = checkStories(truth, model, (id) => (id === "buy" ? mermaid : undefined));
  assert.deepEqual(wrongItems(checks, "flows"), []);
  assert.deepEqual(wrongItems(checks, "stories"), ["return"]);
  assert.deepEqual(wrongItems(checks, "steps"), ["buy: buy"]);
});
