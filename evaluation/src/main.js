/** @import { Context, Outcome, Subject, Suite } from "./types.js" */
import { Checkouts } from "./checkouts.js";
import { ownFile } from "./files.js";
import { parseOptions, USAGE, UsageError } from "./options.js";
import { Product } from "./product.js";
import { writeContactSheet } from "./report/contact-sheet.js";
import { TextReport } from "./report/text-report.js";
import { select } from "./selection.js";
import { StoredFigures } from "./stored-figures.js";
import { SUITE_GROUPS, SUITES } from "./suites/all.js";

/**
 * @param {string[]} args
 * @returns {number} the exit status
 */
function main(args) {
  const options = parseOptions(args);
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  const context = { options, checkouts: new Checkouts(options), product: new Product(options) };
  const stored = new StoredFigures(ownFile("figures.json"));
  const report = new TextReport(options);
  let complete = true;
  for (const suite of select(SUITES, options, SUITE_GROUPS)) {
    const outcomes = suite.subjects.map((subject) => measure(suite, subject, context));
    console.log(report.describe(suite, outcomes, (subject) => stored.get(suite.name, subject.name)));
    if (suite.name === "overview") console.log(`Contact sheet: ${writeContactSheet(outcomes, options.outputs)}\n`);
    for (const { subject, score } of outcomes) {
      if (score) stored.set(suite.name, subject.name, score.figures);
      else complete = false;
    }
  }
  console.log(report.summary());
  if (options.accept) {
    if (complete) stored.save();
    console.log(complete ? "The figures are stored." : "Nothing is stored, because a measurement failed.");
  }
  return complete ? 0 : 1;
}

/**
 * @param {Suite} suite
 * @param {Subject} subject
 * @param {Context} context
 * @returns {Outcome}
 */
function measure(suite, subject, context) {
  console.error(`Measuring ${suite.name}: ${subject.name}`);
  try {
    return { subject, score: suite.measure(subject, context) };
  } catch (error) {
    return { subject, failure: /** @type {Error} */ (error).message };
  }
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\nSee evaluation/run --help.`);
  process.exitCode = 2;
}
