/** @import { Suite, Truth } from "../types.js" */
import { CORPUS } from "../corpus.js";
import { sum } from "../figures.js";
import { readModel } from "../product.js";
import { countKept, filesToDrop, patternFor } from "../stability.js";

/** @type {Suite<Truth>} */
export const stability = {
  name: "stability",
  title: "the percentage of types that keep their domain when 5% of the files are dropped",
  subjects: CORPUS,
  numbers: {
    afresh: { total: "mean" },
    "afresh, with the same id": { total: "mean" },
    "with the previous result": { total: "mean" },
  },
  measure(repository, { options, checkouts, product }) {
    const checkout = checkouts.folderOf(repository);
    const wholeFile = product.modelFile(repository.name, checkout);
    const whole = readModel(wholeFile);

    /**
     * @param {number} seed
     * @param {string} variant
     * @param {string[]} flags
     */
    function regroup(seed, variant, ...flags) {
      const exclusions = filesToDrop(whole, seed).map((file) => `--exclude=${patternFor(file)}`);
      const name = `${repository.name}.${variant}-${seed}`;
      return countKept(whole, product.model(name, checkout, [...exclusions, ...flags]));
    }

    const afresh = Array.from({ length: options.seeds }, (_, index) => regroup(index + 1, "afresh"));
    const continued = [regroup(1, "continued", `--previous=${wholeFile}`)];
    return {
      figures: {
        afresh: percentKept(afresh, "sameGroup"),
        "afresh, with the same id": percentKept(afresh, "sameId"),
        "with the previous result": percentKept(continued, "sameId"),
      },
      misses: {},
    };
  },
};

/**
 * @param {ReturnType<typeof countKept>[]} counts
 * @param {"sameGroup" | "sameId"} criterion
 */
function percentKept(counts, criterion) {
  const all = sum(counts.map((count) => count.all));
  if (!all) throw new Error("No type is in a domain both before and after the files are dropped.");
  return Number(((100 * sum(counts.map((count) => count[criterion]))) / all).toFixed(1));
}
