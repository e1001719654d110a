/** @import { Repository, Suite } from "../types.js" */
import { join } from "node:path";
import { ownFile, readJson } from "../files.js";
import { scoreDataflow } from "../microsecend/dataflow-score.js";

/** @typedef {Repository & {diagram: string, leftOut: string[]}} Application */

/** @type {{dataSet: Repository, applications: Application[]}} */
const { dataSet, applications } = readJson(ownFile("microsecend.json"));

/** @type {Suite<Application>} */
export const microsecend = {
  name: "microsecend",
  title: "services and links against the dataflow diagrams of microSecEnD",
  subjects: applications,
  measure(application, { checkouts, product }) {
    const diagram = readJson(join(checkouts.folderOf(dataSet), application.diagram));
    const model = product.model(application.name, checkouts.folderOf(application));
    return scoreDataflow(diagram, model, application.leftOut);
  },
};
