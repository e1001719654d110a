import assert from "node:assert/strict";
import { test } from "node:test";
import { countKept, filesToDrop, patternFor } from "../src/stability.js";
import { modelWith } from "./samples.js";

/** @param {string} domains one letter for the domain of each type */
function grouped(domains) {
  return modelWith({ types: [...domains].map((domain, index) => ({ id: `T${index}`, file: `f${index}`, domain })) });
}

test("a seed always drops the same twentieth of the files, and another seed drops others", () => {
  const model = grouped("a".repeat(200));
  assert.equal(filesToDrop(model, 1).length, 10);
  assert.deepEqual(filesToDrop(modelWith({ types: [...model.types].reverse() }), 1), filesToDrop(model, 1));
  assert.notDeepEqual(filesToDrop(model, 2), filesToDrop(model, 1));
});

test("a renamed domain keeps its types, but not its id", () => {
  assert.deepEqual(countKept(grouped("aaabbb"), grouped("xxbbb")), { all: 5, sameGroup: 4, sameId: 2 });
});

test("the wildcards in a file's name are escaped", () => {
  assert.equal(patternFor("pages/[id].ts"), "/pages/\\[id\\].ts");
});
