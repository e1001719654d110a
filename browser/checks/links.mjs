// *.html, without a browser: every relative link, resource and #anchor must resolve from file://.
import { readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "parse5";

const anchorsByFile = new Map();

export function checkLinks({ file, report }) {
  const { references, baseHref } = scan(file);
  const base = new URL(baseHref ?? "", pathToFileURL(file));
  for (const { tag, url, isLoaded } of references) {
    const problem = problemWith(url, isLoaded, base);
    if (problem) report.fault(`<${tag}> ${url}`, problem);
  }
}

function problemWith(url, isLoaded, base) {
  if (/^(https?:|\/\/)/i.test(url)) return isLoaded ? "is loaded from the network" : null;
  if (/^(file:|\/|[a-z]:[\\/])/i.test(url)) return "is an absolute path; it breaks when the site is moved";
  if (/^[a-z][a-z0-9+.-]*:/i.test(url)) return null;

  let target, anchor;
  try {
    const resolved = new URL(url, base);
    [target, anchor] = [fileURLToPath(resolved), decodeURIComponent(resolved.hash.slice(1))];
    if (statSync(target).isDirectory()) return "is a folder; file:// does not open its index.html";
  } catch {
    return "broken link: no such file";
  }
  if (["", "top"].includes(anchor) || !/\.(html|svg)$/.test(target)) return null;
  return (anchorsByFile.get(target) ?? scan(target).anchors).has(anchor) ? null : "broken link: no such anchor";
}

function scan(file) {
  const page = { references: [], anchors: new Set(), baseHref: undefined };
  for (const pending = [parse(readFileSync(file, "utf8"))]; pending.length;) {
    const { tagName: tag, attrs = [], childNodes = [] } = pending.pop();
    const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    if (attributes.id) page.anchors.add(attributes.id);
    if (tag === "a" && attributes.name) page.anchors.add(attributes.name);
    if (tag === "base") page.baseHref ??= attributes.href;
    else page.references.push(...referencesOf(tag, attributes));
    for (const child of childNodes.toReversed()) pending.push(child);
  }
  anchorsByFile.set(file, page.anchors);
  return page;
}

function referencesOf(tag, { href, src, poster, data, srcset = "", rel = "" }) {
  const isLoaded = tag === "link" ? /stylesheet|icon|pre|manifest/i.test(rel) : !["a", "area"].includes(tag);
  const candidates = srcset.includes("data:")
    ? []
    : srcset.split(",").map((candidate) => candidate.trim().split(/\s/)[0]);
  return [href, src, poster, data, ...candidates].filter(Boolean).map((url) => ({ tag, url: url.trim(), isLoaded }));
}
