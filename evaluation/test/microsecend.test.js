import assert from "node:assert/strict";
import { test } from "node:test";
import { scoreDataflow } from "../src/microsecend/dataflow-score.js";

/** @type {(name: string, ...stereotypes: string[]) => import("../src/types.js").DataflowNode} */
const node = (name, ...stereotypes) => ({ name, stereotypes, tagged_values: {} });

const diagram = {
  services: [node("order_service"), node("eureka", "service_discovery"), node("orders_db", "database"), node("scope")],
  external_entities: [node("user")],
  information_flows: [
    { sender: "user", receiver: "order_service" },
    { sender: "orders_db", receiver: "order_service" },
    { sender: "order_service", receiver: "eureka" },
    { sender: "order_service", receiver: "scope" },
  ],
};

const model = {
  services: [
    { id: "browser", name: "Browser", kind: "client" },
    { id: "order", name: "Order", kind: "application", path: "order" },
    { id: "registry", name: "Registry", kind: "discovery", path: "registry" },
    { id: "mysql", name: "MySQL", kind: "database" },
    { id: "h2", name: "H2", kind: "database", embedded: true },
    { id: "stripe", name: "Stripe", kind: "external" },
  ],
  links: ["mysql", "h2", "stripe"].map((to) => ({ from: "order", to })),
};

test("services are matched by name, by owner and by kind, and links without direction", () => {
  const { misses } = scoreDataflow(diagram, model, []);
  assert.deepEqual(misses, {
    "wrong component": ["?stripe"],
    "missing component": ["scope"],
    "wrong link": ["?stripe - order_service"],
    "missing link": ["eureka - order_service", "order_service - scope"],
  });
});

test("what the checkout does not show is left out", () => {
  const { figures } = scoreDataflow(diagram, model, ["*>scope", "eureka>order_service"]);
  assert.deepEqual(figures["component recall"], { right: 3, all: 3 });
  assert.deepEqual(figures["link F1"], { right: 2, all: 3 });
});
