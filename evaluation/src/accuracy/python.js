/** @import { UnitGraph } from "../types.js" */
import { ownFile } from "../files.js";
import { run } from "../processes.js";

/**
 * Resolves every import with Python's own parser and module finder.
 * @param {string} root
 * @param {string} importRoot the folder of the repository that is on `sys.path` once the project is installed
 * @returns {UnitGraph}
 */
export function askPython(root, importRoot) {
  return JSON.parse(run("python3", ["-I", ownFile("tools/python_imports.py"), root, importRoot]));
}
