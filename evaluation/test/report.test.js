/** @import { Outcome, Suite } from "../src/types.js" */
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { totals, verdict } from "../src/figures.js";
import { UsageError } from "../src/options.js";
import { TextReport } from "../src/report/text-report.js";
import { select } from "../src/selection.js";
import { StoredFigures } from "../src/stored-figures.js";
import { folderWith } from "./samples.js";

/** @type {Outcome[]} */
const outcomes = [
  { subject: { name: "shop" }, score: { figures: { names: { right: 1, all: 2 } }, misses: { names: ["Misc"] } } },
  { subject: { name: "bank" }, failure: "There is no checkout." },
  {
    subject: { name: "zoo", heldOut: true },
    score: { figures: { names: { right: 3, all: 4 } }, misses: { names: ["Secret"] } },
  },
];

/** @type {Suite} */
const suite = {
  name: "names",
  title: "",
  subjects: outcomes.map(({ subject }) => subject),
  measure: () => assert.fail(),
};

test("a figure is better or worse by its share and its direction", () => {
  assert.equal(verdict({ right: 2, all: 2 }, { right: 3, all: 4 }), "better");
  assert.equal(verdict({ right: 99998, all: 100000 }, { right: 99999, all: 100000 }), "worse");
  assert.equal(verdict({ right: 1, all: 1 }, { right: 2, all: 2 }), "changed");
  assert.equal(verdict(3, 2, { total: "max", lowerIsBetter: true }), "worse");
  assert.equal(verdict(3, 3), "");
});

test("totals add up ratios, and combine numbers by their rule", () => {
  const subjects = [
    { index: 10, names: { right: 1, all: 2 } },
    { index: 30, names: { right: 2, all: 5 } },
  ];
  assert.deepEqual(totals(subjects, { index: { total: "mean" } }), { index: 20, names: { right: 3, all: 7 } });
});

test("the report keeps held-out totals apart, hides their misses and names what failed", () => {
  const report = new TextReport({ verbose: true, revealHeldOut: false });
  const text = report.describe(suite, outcomes, () => ({ names: { right: 2, all: 3 } }));
  assert.match(text, /TUNING TOTAL of 1, INCOMPLETE without bank\n +names +1\/2 \(50%\) +2\/3 \(66.67%\) +worse/);
  assert.match(text, /HELD-OUT TOTAL of 1\n +names +3\/4 .* better/);
  assert.match(text, /Misc/);
  assert.doesNotMatch(text, /Secret/);
  assert.match(report.summary(), /1 better, 1 worse, 0 otherwise changed. Failures: 1/);
});

test("storing one subject's figures keeps those of the others", (context) => {
  const file = join(folderWith(context, { "figures.json": '{"names": {"shop": {"names": "1/2"}}}' }), "figures.json");
  const stored = new StoredFigures(file);
  stored.set("names", "zoo", { index: 7 });
  stored.save();
  assert.deepEqual(new StoredFigures(file).get("names", "shop"), { names: { right: 1, all: 2 } });
  assert.deepEqual(new StoredFigures(file).get("names", "zoo"), { index: 7 });
});

test("subjects are selected by name or group, and an unknown name is refused", () => {
  /** @param {string[]} only */
  const selected = (...only) => select([suite], { suites: [], only }, {})[0].subjects.map(({ name }) => name);
  assert.deepEqual(selected("held-out", "shop"), ["shop", "zoo"]);
  assert.throws(() => selected("shoq"), UsageError);
});
