/** @import { Model, UnitGraph } from "../types.js" */
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, relative, sep } from "node:path";
import { compareFacts, fact, factsOf, mergeScores } from "../comparison.js";
import { run } from "../processes.js";
import { scoreUnitGraph } from "./unit-graph.js";

/** @typedef {{name: string, kind: string | null}} CargoDependency */
/** @typedef {{name: string, manifest_path: string, dependencies: CargoDependency[]}} CargoPackage */

/**
 * Lists the dependencies between the crates of a workspace. Those for tests and build scripts are optional.
 * @param {string} root
 * @returns {UnitGraph}
 */
export function askCargo(root) {
  const args = [
    "metadata",
    "--no-deps",
    "--offline",
    "--format-version=1",
    "--manifest-path",
    join(root, "Cargo.toml"),
  ];
  // Cargo runs in another folder, so that the repository's choice of toolchain and its Cargo settings do not apply.
  /** @type {{packages: CargoPackage[], workspace_root: string}} */
  const metadata = JSON.parse(run("cargo", args, { cwd: tmpdir() }));
  /** @param {CargoPackage} crate */
  const folderOf = (crate) =>
    relative(metadata.workspace_root, dirname(crate.manifest_path)).replaceAll(sep, "/") || ".";
  const folderOfName = new Map(metadata.packages.map((crate) => [crate.name, folderOf(crate)]));
  /** @type {UnitGraph} */
  const graph = { units: [...folderOfName.values()], required: [], optional: [] };
  for (const crate of metadata.packages) {
    for (const dependency of crate.dependencies) {
      const target = folderOfName.get(dependency.name);
      if (target) (dependency.kind ? graph.optional : graph.required).push([folderOf(crate), target]);
    }
  }
  return graph;
}

/**
 * Compares both what the model's modules declare and what its types use with the dependencies that Cargo knows.
 * @param {UnitGraph} graph
 * @param {Model} model
 * @param {string} root
 */
export function scoreAgainstCargo(graph, model, root) {
  const crates = model.modules.filter((module) => graph.units.includes(module.path));
  const declared = crates.flatMap((from) =>
    crates.filter((to) => from.dependsOn?.includes(to.id)).map((to) => fact(from.path, to.path)),
  );
  return mergeScores(
    compareFacts("declaration", new Set(declared), factsOf(graph.required), factsOf(graph.optional)),
    scoreUnitGraph(graph, model, (file) => crateOf(root, file)),
  );
}

/**
 * Returns the folder of the crate that a Rust file belongs to.
 * @param {string} root
 * @param {string} file
 */
function crateOf(root, file) {
  if (!file.endsWith(".rs")) return undefined;
  let folder = posix.dirname(file);
  while (folder !== "." && !existsSync(join(root, folder, "Cargo.toml"))) folder = posix.dirname(folder);
  return folder;
}
