import assert from "node:assert/strict";
import { test } from "node:test";
import { scoreAgainstJavac } from "../src/accuracy/javac.js";
import { declaredTypes } from "../src/accuracy/jdeps.js";
import { askTypeScript } from "../src/accuracy/typescript.js";
import { scoreUnitGraph } from "../src/accuracy/unit-graph.js";
import { folderWith, modelWith } from "./samples.js";

test("javac's named types and calls are required, and its used types and references are only allowed", () => {
  const rows = [
    "type p.A",
    "type p.B",
    "type p.C",
    "named p.A p.B",
    "named p.C p.A",
    "used p.A p.C",
    "method p.B#run()",
    "call p.A 3 p.B#run()",
    "reference p.A 4 p.B#run()",
    "call p.A 5 p.B#values()",
  ];
  const model = modelWith({
    types: ["p.A", "p.B", "p.B.Inner", "p.C"].map((id) => ({ id, file: "" })),
    dependencies: [
      ["p.A", "p.B.Inner"],
      ["p.A", "p.C"],
      ["p.B", "p.C"],
    ].map(([from, to]) => ({ from, to, file: "" })),
    calls: [3, 4, 9].map((line) => ({ from: "p.A#main()", to: "p.B#run()", line })),
  });
  const { figures, misses } = scoreAgainstJavac(
    rows.map((row) => row.split(" ")),
    model,
  );
  assert.deepEqual(misses["wrong dependency"], ["p.B > p.C"]);
  assert.deepEqual(misses["missing dependency"], ["p.C > p.A"]);
  assert.deepEqual(figures["call precision"], { right: 2, all: 3 });
  assert.deepEqual(figures["call recall"], { right: 1, all: 1 });
});

test("files that the product did not read are not compared, and lower the count of units", () => {
  const graph = {
    units: ["a", "b", "c", "test"],
    required: [
      ["a", "b"],
      ["b", "c"],
      ["test", "a"],
    ],
    optional: [],
  };
  const model = modelWith({
    types: ["a", "b", "c"].map((file) => ({ id: file.toUpperCase(), file })),
    dependencies: ["A", "B", "C"].map((to) => ({ from: "A", to, file: "a" })),
  });
  assert.deepEqual(scoreUnitGraph(graph, model, (file) => file).figures, {
    "dependency precision": { right: 1, all: 2 },
    "dependency recall": { right: 1, all: 2 },
    "units compared": 3,
  });
});

test("a Kotlin type names the words of its own code, not those of comments, strings or its neighbours", () => {
  const source =
    'package shop\nimport x.Imported\ndata class Cart(val item: Item) {\n  // Remark\n  val url = "a://Text"\n  class Line\n}\nfun interface Other : Base\n';
  const types = new Map(declaredTypes(source));
  assert.deepEqual([...types.keys()], ["shop.Cart", "shop.Other"]);
  const named = ["Item", "Imported", "Remark", "Text", "Base"].filter((word) => types.get("shop.Cart")?.has(word));
  assert.deepEqual(named, ["Item"]);
});

test("TypeScript resolves path mappings, re-exports and require", (context) => {
  const root = folderWith(context, {
    "tsconfig.json": '{"compilerOptions": {"paths": {"@/*": ["./lib/*"]}}}',
    "main.ts": 'import "@/a"; export * from "./lib"; require("./old"); import "react";',
    "lib/a.ts": "",
    "lib/index.ts": "",
    "old.js": "",
  });
  assert.deepEqual(
    askTypeScript(root).required.map(([, target]) => target),
    ["lib/a.ts", "lib/index.ts", "old.js"],
  );
});
