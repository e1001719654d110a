/** @import { Checks, Model, Truth } from "../src/types.js" */
/** @import { TestContext } from "node:test" */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeText } from "../src/files.js";

/**
 * @param {Partial<Model>} fields
 * @returns {Model}
 */
export function modelWith(fields) {
  return { name: "Shop", modules: [], domains: [], types: [], dependencies: [], ...fields };
}

/**
 * @param {Partial<Truth>} fields
 * @returns {Truth}
 */
export function truthWith(fields) {
  const identity = { name: "shop", repo: "acme/shop", commit: "", source: "", title: "^shop$", acyclic: true };
  return { ...identity, parts: [], notProduction: [], services: [], systems: [], notSystems: [], links: [], ...fields };
}

/**
 * Lists the items of one measure that were judged wrong.
 * @param {Checks} checks
 * @param {string} measure
 */
export function wrongItems(checks, measure) {
  return [...checks[measure]].filter(([, isRight]) => !isRight).map(([item]) => item);
}

/**
 * Makes a folder of files, which is removed after the test.
 * @param {TestContext} test
 * @param {Record<string, string>} files the text of each path
 */
export function folderWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), "evaluation-"));
  test.after(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) writeText(join(folder, path), text);
  return folder;
}
