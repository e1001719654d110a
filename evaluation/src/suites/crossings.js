/** @import { Suite, Truth } from "../types.js" */
import { join } from "node:path";
import { CORPUS } from "../corpus.js";
import { countCrossings } from "../crossings.js";
import { listFiles, readText } from "../files.js";

/** @type {Suite<Truth>} */
export const crossings = {
  name: "crossings",
  title: "crossings of edges in every diagram but the sequences",
  subjects: CORPUS,
  numbers: {
    "most in one diagram": { total: "max", lowerIsBetter: true },
    "most in an overview": { total: "max", lowerIsBetter: true },
  },
  measure(repository, { checkouts, product }) {
    const folder = join(product.site(repository.name, checkouts.folderOf(repository)), "diagrams");
    const counts = listFiles(folder, /\.svg$/)
      .map((file) => ({ file, svg: readText(join(folder, file)) }))
      .filter(({ svg }) => !/<svg [^>]*data-kind="sequence"/.test(svg))
      .map(({ file, svg }) => ({ file, count: countCrossings(svg) }));
    const crossed = counts.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
    return {
      figures: {
        "diagrams without any": { right: counts.length - crossed.length, all: counts.length },
        "most in one diagram": crossed.at(0)?.count ?? 0,
        "most in an overview": countCrossings(readText(join(folder, "overview.svg"))),
      },
      misses: { crossings: crossed.map(({ file, count }) => `${count} in ${file}`) },
    };
  },
};
