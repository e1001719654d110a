import assert from "node:assert/strict";
import { test } from "node:test";
import { countCrossings } from "../src/crossings.js";

/** @param {string[]} paths */
function crossingsOf(...paths) {
  return countCrossings(paths.map((path) => `<g data-edge=""><path d="${path}"/><path d="M0 0L9 9Z"/></g>`).join(""));
}

test("each place where two routes cross counts once", () => {
  assert.equal(crossingsOf("M0 5L20 5", "M5 0L5 8Q5 10 7 10L13 10Q15 10 15 8L15 0"), 2);
});

test("a crossing where a rounded corner begins counts too", () => {
  assert.equal(crossingsOf("M0 8L20 8", "M5 0L5 8Q5 10 7 10L13 10"), 1);
});

test("routes that touch or run along each other do not cross", () => {
  assert.equal(crossingsOf("M0 5L20 5", "M5 0L5 5", "M10 5L30 5"), 0);
});
