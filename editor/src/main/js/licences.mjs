// Lists what the editor's bundle holds of other people's work. The build adds the list to the third-party notice.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";

/**
 * A library or a font, with the licence texts that came with it, by the name of their source.
 *
 * @typedef {{name: string, version: string, licences: string[], url: string, files: Record<string, string>}} Component
 */

/**
 * Excalidraw's fonts, by folder. Some of the files were cut down so far that they no longer name their licence.
 *
 * @type {Record<string, string>}
 */
const FONT_LICENCES = {
  Assistant: "OFL-1.1",
  Cascadia: "OFL-1.1",
  ComicShanns: "MIT",
  Excalifont: "OFL-1.1",
  Lilita: "OFL-1.1",
  Nunito: "OFL-1.1",
  Virgil: "OFL-1.1",
};

// These are the numbers that the OpenType and WOFF2 specifications give to tables, platforms and names.
const TABLE = { name: 5, glyf: 10, loca: 11, other: 63 };
const WINDOWS_PLATFORM = 3;
const NAME = { copyright: 0, version: 5, licence: 13 };

/**
 * Returns the npm packages and the fonts that the given files belong to, sorted by name.
 *
 * @param {string[]} files the absolute paths of all that went into the bundle
 * @returns {Component[]}
 */
export function componentsOf(files) {
  const sorted = files.map((file) => file.replaceAll(path.sep, "/")).sort();
  const roots = new Set(sorted.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const all = [
    ...[...roots].map(npmPackage),
    ...[...roots].filter((root) => root.endsWith("/@excalidraw/excalidraw")).flatMap(compiledModules),
    ...sorted.filter((file) => file.endsWith(".woff2")).map(font),
  ];
  const distinct = new Map(all.map((component) => [`${component.name} ${component.version}`, component]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, component]) => component);
}

/**
 * @param {string} root the package's folder
 * @returns {Component}
 */
function npmPackage(root) {
  const read = (/** @type {string} */ file) => readFileSync(path.join(root, file), "utf8");
  const { name, version, license, licenses = [], homepage = "" } = JSON.parse(read("package.json"));
  const files = Object.fromEntries(
    readdirSync(root)
      .filter((file) => /^(licen[cs]e|notice|copying|copyright)/i.test(file))
      .sort()
      .map((file) => [file, read(file)]),
  );
  // Pako's licence file leaves out the zlib licence, which only its sources state.
  if (name === "pako") {
    files["LICENSE-zlib"] = /^\/\/ \(C\).*\n(\/\/.*\n)+/m.exec(read("lib/zlib/adler32.js"))?.[0] ?? "";
  }
  const licences = license ? [license] : licenses.map((/** @type {{type: string}} */ each) => each.type);
  return { name, version, licences, url: homepage, files };
}

/**
 * Returns the WebAssembly modules that Excalidraw copied from other packages. Only its development build keeps the
 * comments that hold their licences.
 *
 * @param {string} root Excalidraw's folder
 * @returns {Component[]}
 */
function compiledModules(root) {
  const folder = path.join(root, "dist/dev");
  return readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => [
      ...readFileSync(path.join(folder, file), "utf8").matchAll(
        /The source of this content is taken from the package "([^"]+)".*?@version (\S+)(.*?)\*\//gs,
      ),
    ])
    .map(([, name, version, text]) => ({ name, version, licences: ["MIT"], url: "", files: { LICENSE: text } }));
}

/**
 * @param {string} file a WOFF2 file, in a folder that is named after its family
 * @returns {Component}
 */
function font(file) {
  const family = path.basename(path.dirname(file));
  const names = fontNames(readFileSync(file));
  return {
    name: `font-${family}`,
    version: /[\d.]+/.exec(names.get(NAME.version) ?? "")?.[0] ?? "",
    licences: family in FONT_LICENCES ? [FONT_LICENCES[family]] : [],
    url: "",
    files: { NOTICE: [names.get(NAME.copyright), names.get(NAME.licence)].filter(Boolean).join("\n\n") },
  };
}

/**
 * Reads the naming table of a WOFF2 font, which holds its copyright and often its licence.
 *
 * @param {Buffer} woff
 * @returns {Map<number, string>} the texts by their name id
 */
function fontNames(woff) {
  const tableCount = woff.readUInt16BE(12);
  const compressedSize = woff.readUInt32BE(20);
  let position = 48;
  const readBase128 = () => {
    let value = 0;
    do value = value * 128 + (woff[position] & 127);
    while (woff[position++] & 128);
    return value;
  };

  let offset = 0;
  let start = 0;
  for (let i = 0; i < tableCount; i++) {
    const flags = woff[position++];
    const tag = flags & 63;
    if (tag === TABLE.other) position += 4;
    if (tag === TABLE.name) start = offset;
    const originalLength = readBase128();
    const untransformed = tag === TABLE.glyf || tag === TABLE.loca ? 3 : 0;
    offset += flags >> 6 === untransformed ? originalLength : readBase128();
  }

  const table = brotliDecompressSync(woff.subarray(position, position + compressedSize)).subarray(start);
  const names = new Map();
  for (let i = 0; i < table.readUInt16BE(2); i++) {
    const record = table.subarray(6 + 12 * i);
    if (record.readUInt16BE(0) !== WINDOWS_PLATFORM) continue;
    const from = table.readUInt16BE(4) + record.readUInt16BE(10);
    const text = Buffer.from(table.subarray(from, from + record.readUInt16BE(8)));
    names.set(record.readUInt16BE(6), text.swap16().toString("utf16le"));
  }
  return names;
}
