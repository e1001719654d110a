// Finds the files to check and picks the sample.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { mermaidFences } from "./mermaid.mjs";

/** Returns every checkable file at or under `target`, as { path, name, kind }, in name order. */
export function findFiles(target) {
  const isFolder = statSync(target).isDirectory();
  const root = isFolder ? target : path.dirname(target);
  return (isFolder ? walk(target).sort() : [target])
    .map((file) => ({ path: file, name: path.relative(root, file), kind: kindOf(file) }))
    .filter((file) => file.kind);
}

/** Picks `limit` evenly spaced files, plus every file named index.* or overview.*. */
export function sample(files, limit) {
  const count = Math.min(limit, files.length);
  const spaced = new Set(Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * files.length) / count)));
  return new Set(files.filter((file, i) => spaced.has(i) || /^(index|overview)\./i.test(path.basename(file.path))));
}

function walk(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) return [".git", "node_modules"].includes(entry.name) ? [] : walk(child);
    return statSync(child, { throwIfNoEntry: false })?.isFile() ? [child] : [];
  });
}

function kindOf(file) {
  const kind = /\.(excalidraw|mmd|md|svg|html)$/.exec(file)?.[1];
  return kind === "md" && !mermaidFences(readFileSync(file, "utf8")).length ? undefined : kind;
}
