/** @import { UnitGraph } from "../types.js" */
import { realpathSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { readText } from "../files.js";
import { run } from "../processes.js";

const OPERATING_SYSTEMS = ["linux", "darwin", "windows"];

/**
 * Lists the imports between the packages of a Go module, on any of the common operating systems.
 * @param {string} root
 * @returns {UnitGraph}
 */
export function askGo(root) {
  const modulePath = /^module\s+(\S+)/m.exec(readText(join(root, "go.mod")))?.[1];
  if (!modulePath) throw new Error(`${root}/go.mod names no module.`);
  const cwd = realpathSync(root);
  /** @type {Set<string>} */
  const units = new Set();
  const required = [];
  for (const system of OPERATING_SYSTEMS) {
    // Outside module mode, Go downloads nothing, and an old release does not trip over a newer go.mod.
    const env = { GO111MODULE: "off", GOFLAGS: "", GOTOOLCHAIN: "local", GOOS: system };
    const listing = run("go", ["list", "-e", "-f", '{{.Dir}}\t{{join .Imports "\\t"}}', "./..."], { cwd, env });
    for (const line of listing.trim().split("\n")) {
      const [folder, ...imports] = line.split("\t");
      const unit = relative(cwd, folder).replaceAll(sep, "/") || ".";
      units.add(unit);
      for (const name of imports.filter((name) => `${name}/`.startsWith(`${modulePath}/`))) {
        required.push([unit, posix.relative(modulePath, name) || "."]);
      }
    }
  }
  return { units: [...units], required, optional: [] };
}

/**
 * Returns the folder of the package that a Go file belongs to.
 * @param {string} file
 */
export function packageOf(file) {
  return file.endsWith(".go") ? posix.dirname(file) : undefined;
}
