// How well a typed word fits a name. Knows nothing of the page.
/* exported matcher */

/** @typedef {{ score: number, places: number[] }} Match the places are those of the name's matched characters */

/**
 * Whether a word starts here: in `HTTPServer.get_all` at H, S, g and a.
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
 * Each character goes on with its hump or starts a later one.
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
 * Best is the whole name, then its start, then whole humps, then the starts of humps, then any part.
 * @param {string} typed
 * @returns {(name: string, lower: string) => Match | null}
 */
function matcher(typed) {
  const word = typed.toLowerCase();
  const run = (/** @type {number} */ from) => Array.from({ length: word.length }, (_, index) => from + index);
  return (name, lower) => {
    // Nearly every name fails this, which is what keeps a hundred thousand of them quick.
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
