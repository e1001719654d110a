/** @import { Checks, Score, Suite, Truth } from "../types.js" */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CORPUS, requirePaths } from "../corpus.js";
import { readText } from "../files.js";
import { checkCards } from "../overview/cards.js";
import { checkDomains } from "../overview/domains.js";
import { checkRoutesAndTables } from "../overview/routes-and-tables.js";
import { checkStories } from "../overview/stories.js";
import { checkSystems } from "../overview/systems.js";
import { readModel } from "../product.js";

/** @type {Suite<Truth>} */
export const overview = {
  name: "overview",
  title: "domains, systems and stories against each project's own account",
  subjects: CORPUS,
  numbers: { ARI: { total: "mean" } },
  measure(truth, { checkouts, product }) {
    const checkout = checkouts.folderOf(truth);
    requirePaths(truth, checkout);
    const site = product.site(truth.name, checkout);
    const model = readModel(join(site, "model.json"));
    const domains = checkDomains(truth, model);
    const { figures, misses } = tally({
      ...domains.checks,
      ...checkCards(readText(join(site, "diagrams/overview.svg"))),
      ...checkSystems(truth, model),
      ...checkRoutesAndTables(truth, model),
      ...checkStories(truth, model, (id) => readIfPresent(join(site, `diagrams/flow-${id}.mmd`))),
    });
    return { figures: { ARI: domains.ari, ...figures }, misses };
  },
};

/** @param {Checks} checks */
function tally(checks) {
  /** @type {Score} */
  const score = { figures: {}, misses: {} };
  for (const [measure, items] of Object.entries(checks)) {
    const wrong = [...items.keys()].filter((item) => !items.get(item));
    if (items.size) score.figures[measure] = { right: items.size - wrong.length, all: items.size };
    score.misses[measure] = wrong;
  }
  return score;
}

/** @param {string} file */
function readIfPresent(file) {
  return existsSync(file) ? readText(file) : undefined;
}
