/**
 * Tests a pattern of a truth file, which ignores case and may match anywhere.
 * @param {string} pattern
 * @param {string} text
 */
export function matches(pattern, text) {
  return new RegExp(pattern, "i").test(text);
}

/**
 * Says whether a path is a folder or lies below it. The folder "." holds everything.
 * @param {string} path
 * @param {string} folder
 */
export function isUnder(path, folder) {
  return folder === "." || `${path}/`.startsWith(`${folder.replace(/\/+$/, "")}/`);
}

/**
 * Judges each item, for one measure of `Checks`.
 * @param {Iterable<string>} items
 * @param {(item: string) => boolean} isRight
 */
export function judge(items, isRight) {
  return new Map([...items].map((item) => [item, isRight(item)]));
}
