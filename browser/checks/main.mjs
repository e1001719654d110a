// Finds the files in a folder, opens a sample of each kind in Chromium, and prints the faults.
import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { Browser } from "./browser.mjs";
import { HANG_LIMIT_MS } from "./launch.mjs";
import { checkExcalidraw } from "./excalidraw.mjs";
import { findFiles, sample } from "./files.mjs";
import { checkHtml } from "./html.mjs";
import { checkLinks } from "./links.mjs";
import { checkMarkdown, checkMermaid } from "./mermaid.mjs";
import { FileReport, printSummary } from "./report.mjs";
import { checkSvg } from "./svg.mjs";

const USAGE = "usage: node browser/checks/main.mjs DIR_OR_FILE [--shots OUTDIR] [--max-per-kind N]";

const CHECKS = {
  excalidraw: { sampled: checkExcalidraw },
  mmd: { sampled: checkMermaid },
  md: { sampled: checkMarkdown },
  svg: { sampled: checkSvg },
  html: { always: checkLinks, sampled: checkHtml },
};

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { shots: { type: "string" }, "max-per-kind": { type: "string" } },
  });
  const limit = values["max-per-kind"];
  if (positionals.length !== 1) throw new Error("name one folder or file");
  if (!existsSync(positionals[0])) throw new Error(`${positionals[0]} does not exist`);
  if (limit !== undefined && !/^[1-9]\d*$/.test(limit)) throw new Error("--max-per-kind takes a positive whole number");
  return { target: path.resolve(positionals[0]), shots: values.shots, limit: Number(limit ?? Infinity) };
}

/** Runs one check. A crash or a hang is a fault of that file and does not end the run. */
async function run(check, job) {
  let timer;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(reject, HANG_LIMIT_MS, new Error(`not done after ${HANG_LIMIT_MS / 1000} s`));
  });
  try {
    await Promise.race([check(job), deadline]);
  } catch (error) {
    job.report.fault("file", `cannot be checked: ${error.message.split("\n")[0]}`);
    await job.browser.closePages();
  } finally {
    clearTimeout(timer);
  }
}

/** Returns suffix => path of this file's PNG, or null when no pictures are wanted. */
function shotNamer(folder, name) {
  if (!folder) return null;
  const base = path.resolve(folder, name);
  mkdirSync(path.dirname(base), { recursive: true });
  return (suffix = "") => `${base}${suffix}.png`;
}

async function checkAll({ target, shots, limit }) {
  const files = findFiles(target);
  const reports = [];
  const coverage = [];
  const browser = await Browser.open();
  try {
    for (const [kind, { always, sampled }] of Object.entries(CHECKS)) {
      const ofKind = files.filter((file) => file.kind === kind);
      const chosen = sample(ofKind, limit);
      if (ofKind.length) coverage.push(`${kind} ${chosen.size}/${ofKind.length}`);
      for (const file of always ? ofKind : chosen) {
        const job = { file: file.path, report: new FileReport(file.name), browser };
        if (always) await run(always, job);
        if (chosen.has(file)) await run(sampled, { ...job, shot: shotNamer(shots, file.name) });
        job.report.printFaults();
        reports.push(job.report);
      }
      await browser.closePages();
    }
  } finally {
    await browser.close();
  }
  return printSummary(reports, coverage);
}

try {
  process.exitCode = (await checkAll(readOptions())) ? 0 : 1;
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
}
