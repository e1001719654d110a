import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Returns the absolute path of a file of the evaluation folder.
 * @param {string} path
 */
export function ownFile(path) {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** @param {string} file */
export function readText(file) {
  return readFileSync(file, "utf8");
}

/** @param {string} file */
export function readJson(file) {
  return JSON.parse(readText(file));
}

/**
 * Writes a file in one step, so that an interrupted run never leaves half of it.
 * @param {string} file
 * @param {string} text
 */
export function writeText(file, text) {
  const draft = `${file}.${process.pid}.part`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, file);
}

/**
 * Lists the files below a folder as sorted relative paths. It follows no symbolic link.
 * @param {string} root
 * @param {RegExp} pattern what a file's name must match
 * @returns {string[]}
 */
export function listFiles(root, pattern) {
  const paths = [];
  for (const entry of readdirSync(root, { withFileTypes: true })) {
    if (entry.isFile() && pattern.test(entry.name)) {
      paths.push(entry.name);
    } else if (entry.isDirectory() && entry.name !== ".git" && entry.name !== "node_modules") {
      paths.push(...listFiles(join(root, entry.name), pattern).map((path) => `${entry.name}/${path}`));
    }
  }
  return paths.sort();
}
