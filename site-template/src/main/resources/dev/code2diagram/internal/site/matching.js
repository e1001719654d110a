// Scores how well a search word matches a name. This file does not touch the DOM.
/* exported matcher */

/** @typedef {{ score: number, places: number[] }} Match `places` holds the indexes of the matched characters */

/**
 * Returns whether a hump (a word within a name) starts at an index: in `HTTPServer.get_all` at H, S, g and a.
 * @param {string} name
 * @param {number} at
 */
function startsHump(name, at) {
  const isUpper = (/** @type {number} */ index) => name.charAt(index) !== name.charAt(index).toLowerCase();
  const isLower = (/** @type {number} */ index) => name.charAt(index) !== name.charAt(index).toUpperCase();
  const isLetter = (/** @type {number} */ index) => isUpper(index) || isLower(index);
  return at === 0 || !isLetter(at - 1) || !isLetter(at) || (isUpper(at) && (!isUpper(at - 1) || isLower(at + 1)));
}

/**
 * Matches a word as an abbreviation: each character must continue the current hump or start a later one.
 * @param {string} word in lower case
 * @param {string} name
 * @returns {number[] | null}
 */
function byHumps(word, name) {
  const failed = new Set();
  /** @type {(done: number, from: number) => number[] | null} */
  const rest = (done, from) => {
    if (done === word.length) return [];
    const state = done * (name.length + 1) + from;
    if (failed.has(state)) return null;
    for (let at = from; at < name.length; at++) {
      const fits = name[at].toLowerCase() === word[done] && (at === from || startsHump(name, at));
      const places = fits ? rest(done + 1, at + 1) : null;
      if (places) return [at, ...places];
    }
    failed.add(state);
    return null;
  };
  return rest(0, 0);
}

/**
 * Returns a function that scores names. The whole name scores highest, then a prefix, then a substring that
 * starts at a hump, then an abbreviation, and last any other substring.
 * @param {string} typed
 * @returns {(name: string, lower: string) => Match | null}
 */
function matcher(typed) {
  const word = typed.toLowerCase();
  const run = (/** @type {number} */ from) => Array.from({ length: word.length }, (_, index) => from + index);
  return (name, lower) => {
    // This cheap test rejects nearly every name, which keeps a search through 100,000 names fast.
    for (let done = 0, at = -1; done < word.length; done++) {
      at = lower.indexOf(word[done], at + 1);
      if (at < 0) return null;
    }
    const first = lower.indexOf(word);
    if (first === 0) return { score: word.length === lower.length ? 100 : 70, places: run(0) };
    for (let at = first; at > 0; at = lower.indexOf(word, at + 1)) {
      if (startsHump(name, at)) return { score: 60, places: run(at) };
    }
    const places = byHumps(word, name);
    if (!places) return first > 0 ? { score: 20, places: run(first) } : null;
    const skipped = name.split("").filter((_, at) => startsHump(name, at) && !places.includes(at)).length;
    return { score: Math.max(21, (places[0] === 0 ? 50 : 40) - 4 * skipped), places };
  };
}
