import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ownFile } from "./files.js";

export const USAGE = `Usage: evaluation/run [OPTIONS]

  --suite NAMES      Runs only these suites, separated by commas. "accuracy" stands for all six languages.
  --only NAMES       Measures only these repositories or libraries. "tuning" and "held-out" stand for those groups.
  --launcher FILE    The product to measure. The default is this checkout's ./code2diagram.
  --checkouts DIR    Takes each repository from DIR/NAME instead of cloning it.
  --remote PREFIX    Clones from PREFIX/OWNER/NAME. The default is https://github.com.
  --cache DIR        Keeps clones, libraries and the reference tools' answers here.
  --outputs DIR      Keeps the product's outputs and the contact sheet here. The default is evaluation/target.
  --reuse            Scores the outputs that are already there, and runs the product only for the others.
  --seeds N          How many times the stability suite drops files. The default is 2.
  -v, --verbose      Lists the misses, except those of held-out repositories.
  --reveal-held-out  Lists the misses of held-out repositories too.
  --accept           Stores the new figures as the current ones.
  -h, --help         Prints this text.`;

/** A mistake on the command line. */
export class UsageError extends Error {}

/** @typedef {ReturnType<typeof parseOptions>} Options */

/** @param {string[]} args */
export function parseOptions(args) {
  const flags = parseFlags(args);
  const seeds = Number(flags.seeds ?? 2);
  if (!Number.isInteger(seeds) || seeds < 1) throw new UsageError("--seeds needs a whole number of at least 1.");
  const userCache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return {
    suites: splitNames(flags.suite),
    only: splitNames(flags.only),
    launcher: resolve(flags.launcher ?? ownFile("../code2diagram")),
    checkouts: flags.checkouts && resolve(flags.checkouts),
    remote: flags.remote ?? "https://github.com",
    cache: resolve(flags.cache ?? join(userCache, "code2diagram-evaluation")),
    outputs: resolve(flags.outputs ?? ownFile("target")),
    reuse: flags.reuse ?? false,
    seeds,
    verbose: Boolean(flags.verbose || flags["reveal-held-out"]),
    revealHeldOut: flags["reveal-held-out"] ?? false,
    accept: flags.accept ?? false,
    help: flags.help ?? false,
  };
}

/** @param {string[]} args */
function parseFlags(args) {
  try {
    return parseArgs({
      args,
      options: {
        suite: { type: "string", multiple: true },
        only: { type: "string", multiple: true },
        launcher: { type: "string" },
        checkouts: { type: "string" },
        remote: { type: "string" },
        cache: { type: "string" },
        outputs: { type: "string" },
        reuse: { type: "boolean" },
        seeds: { type: "string" },
        verbose: { type: "boolean", short: "v" },
        "reveal-held-out": { type: "boolean" },
        accept: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    }).values;
  } catch (error) {
    throw new UsageError(/** @type {Error} */ (error).message);
  }
}

/** @param {string[]} lists */
function splitNames(lists = []) {
  return lists.flatMap((list) => list.split(","));
}
