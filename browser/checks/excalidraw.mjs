// *.excalidraw: the scene must come through Excalidraw's loader with nothing lost or repaired.
import { readFileSync, writeFileSync } from "node:fs";
import { generateKeyBetween } from "fractional-indexing";
import { checkLayout } from "./excalidraw-layout.mjs";

const ENDS = ["startBinding", "endBinding"];
const ARROWHEADS = [
  "arrow",
  "bar",
  "dot",
  "circle",
  "circle_outline",
  "triangle",
  "triangle_outline",
  "diamond",
  "diamond_outline",
  "crowfoot_one",
  "crowfoot_many",
  "crowfoot_one_or_many",
];

export async function checkExcalidraw({ file, report, browser, shot }) {
  const json = readFileSync(file, "utf8");
  let written;
  try {
    written = JSON.parse(json).elements.filter((element) => !element.isDeleted);
  } catch (error) {
    return report.fault("file", `holds no JSON scene with an elements array: ${error.message}`);
  }
  if (!written.length) return report.fault("file", "has no elements");

  const page = await browser.toolPage("excalidraw.js", "module");
  const scene = JSON.parse(await page.evaluate((args) => window.openScene(...args), [json, Boolean(shot)]));
  if (shot) writeFileSync(shot(), Buffer.from(scene.picture, "base64"));

  checkIdsAndOrder(written, report);
  checkNothingLost(written, scene, report);
  checkMirrors(written, report);
  checkLayout(scene, report);
}

function checkIdsAndOrder(written, report) {
  const seen = new Set();
  let previous = null;
  for (const { id, index } of written) {
    if (seen.has(id)) report.fault(id, "id is used twice");
    seen.add(id);
    if (!isOrderKey(index)) {
      report.fault(id, `index ${JSON.stringify(index)} is not a valid fractional index`);
      continue;
    }
    if (previous !== null && index <= previous) report.fault(id, `index "${index}" does not sort after "${previous}"`);
    previous = index;
  }
}

function isOrderKey(index) {
  if (typeof index !== "string" || !/^[0-9A-Za-z]+$/.test(index)) return false;
  try {
    generateKeyBetween(index, null); // validates its argument
    return true;
  } catch {
    return false;
  }
}

function checkNothingLost(written, scene, report) {
  const restored = new Map(scene.elements.map((element) => [element.id, element]));
  for (const before of written) {
    const fault = (what) => report.fault(before.id ?? before.type, what);
    const after = restored.get(before.id);
    if (!after) {
      fault("dropped on load (no id, unknown type, zero size or empty text)");
      continue;
    }
    for (const end of ENDS) {
      if (before[end] && !after[end]) fault(`${end} to ${before[end].elementId} is lost on load`);
    }
    for (const link of ["containerId", "frameId"]) {
      if (before[link] && before[link] !== after[link]) fault(`${link} ${before[link]} is lost on load`);
    }
    for (const head of [after.startArrowhead, after.endArrowhead]) {
      if (head && !ARROWHEADS.includes(head)) fault(`arrowhead "${head}" is unknown to this Excalidraw`);
    }
    if (after.type === "text" && !scene.fontFamilies.includes(after.fontFamily))
      fault(`fontFamily ${after.fontFamily} is unknown`);
  }
}

/** Checks that each binding is stored on both of its elements. */
function checkMirrors(written, report) {
  const byId = new Map(written.map((element) => [element.id, element]));
  const hostsOf = (element) => [element.containerId, ...ENDS.map((end) => element[end]?.elementId)].filter(Boolean);
  for (const element of written) {
    for (const host of hostsOf(element)
      .map((id) => byId.get(id))
      .filter(Boolean)) {
      const mirrored = host.boundElements?.some(({ id, type }) => id === element.id && type === element.type);
      if (!mirrored) report.fault(element.id, `is bound to ${host.id} but missing from its boundElements`);
    }
    const bound = element.boundElements ?? [];
    for (const { id } of bound) {
      const pointsBack = byId.has(id) && hostsOf(byId.get(id)).includes(element.id);
      if (!pointsBack) report.fault(element.id, `boundElements lists ${id}, which is not bound to it`);
    }
    if (bound.filter(({ type }) => type === "text").length > 1)
      report.fault(element.id, "has more than one bound text");
  }
}
