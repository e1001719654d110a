// Renews every picture in docs/images, and the terminal output in the README. docs/pictures starts it.
// The projects that the pictures show are only read. Nothing of theirs is built or run.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { Checkouts } from "../evaluation/src/checkouts.js";
import { CORPUS } from "../evaluation/src/corpus.js";
import { readText, writeText } from "../evaluation/src/files.js";
import { parseOptions, UsageError } from "../evaluation/src/options.js";
import { run } from "../evaluation/src/processes.js";
import { LAUNCH_OPTIONS } from "./checks/launch.mjs";

const USAGE = `Usage: docs/pictures [OPTIONS]

  --checkouts DIR  Takes piggymetrics and spring-petclinic-microservices from DIR instead of cloning them.
  --remote PREFIX  Clones from PREFIX/OWNER/NAME. The default is https://github.com.
  --cache DIR      Keeps the clones here.
  --launcher FILE  The product that draws. The default is this checkout's ./code2diagram.`;

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SCREEN = { width: 1400, height: 900 };

const PETCLINIC = {
  repo: "spring-petclinic/spring-petclinic-microservices",
  name: "spring-petclinic-microservices",
  addsAService: "79b527a35d2141f619386bb94a9e18355aab7880",
  earlierCommits: [
    "0cc8450c13835aaa8c9474b7f9ca1caa189a3759",
    "1860fffc083d351da5a1bdf308402246c8c98269",
    "8e446ae7218392af7a897fdcec82be6b1db49518",
    "a6159bf213d696832a6ed5521d7882ce1e82c359",
  ],
};

const options = readOptions();
const scratch = mkdtempSync(join(tmpdir(), "code2diagram-pictures-"));
try {
  // The scratch folder stands in for a checkout, so that the manual's commands run as they are written.
  symlinkSync(options.launcher, join(scratch, "code2diagram"));
  cpSync(join(ROOT, "fixtures"), join(scratch, "fixtures"), { recursive: true });
  const summary = await drawPiggyMetrics();
  await drawPetClinic();
  await drawFixtures();
  // The manual changes only after every picture has been made. A picture that is no longer made is removed.
  rmSync(join(ROOT, "docs/images"), { recursive: true, force: true });
  cpSync(join(scratch, "images"), join(ROOT, "docs/images"), { recursive: true });
  replaceSummaryInReadme(summary);
  console.log("Renewed docs/images and the terminal output in README.md");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function readOptions() {
  try {
    const parsed = parseOptions(process.argv.slice(2));
    if (!parsed.help) return parsed;
    console.log(USAGE);
    return process.exit(0);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`${error.message}\n\n${USAGE}`);
    return process.exit(2);
  }
}

/** Makes the README's pictures, and returns the summary that the run printed. */
async function drawPiggyMetrics() {
  const pinned = CORPUS.find((repository) => repository.name === "piggymetrics");
  if (!pinned) throw new Error("evaluation/truth no longer pins piggymetrics.");
  const summary = code2diagram(new Checkouts(options).folderOf(pinned));
  keep("code2diagram-out/diagrams/system.svg", "piggymetrics-system.svg");
  keep("code2diagram-out/diagrams/overview.svg", "piggymetrics-overview.svg");
  const walkthrough = "code2diagram-out/walkthroughs/notification-service-impl-send-backup-notifications.html";
  await screenshot(walkthrough, "piggymetrics-walkthrough.png", { step: 4 });
  return summary;
}

async function drawPetClinic() {
  const { addsAService, earlierCommits } = PETCLINIC;
  // Commits are checked out in a clone of our own, which leaves the user's work tree alone.
  const clone = join(scratch, PETCLINIC.name);
  run("git", ["clone", "--quiet", "--shared", "--no-checkout", petClinicWithHistory(), clone]);
  run("git", ["remote", "set-url", "origin", `https://github.com/${PETCLINIC.repo}`], { cwd: clone });
  for (const commit of [...earlierCommits, addsAService]) {
    run("git", ["checkout", "--quiet", "--detach", commit], { cwd: clone });
    const seconds = Number(run("git", ["log", "-1", "--format=%ct"], { cwd: clone }));
    const time = new Date(seconds * 1000).toISOString();
    code2diagram("snapshot", clone, "-o", "history", "--time", time, "--title", "Spring PetClinic");
  }
  await screenshot("history/index.html", "history.png");
  const [before, after] = [`${addsAService.slice(0, 8)}^`, addsAService.slice(0, 8)];
  code2diagram("diff", before, after, "--repo", clone, "--view", "system", "-o", "system-changes.svg");
  keep("system-changes.svg");
}

/** The evaluation's clones hold a single commit, which is too little for a history. */
function petClinicWithHistory() {
  if (options.checkouts) return join(options.checkouts, PETCLINIC.name);
  const folder = join(options.cache, "histories", PETCLINIC.name);
  if (!existsSync(folder)) {
    const url = `${options.remote}/${PETCLINIC.repo}`;
    run("git", ["clone", "--quiet", "--bare", "--", url, folder], { env: { GIT_TERMINAL_PROMPT: "0" } });
  }
  return folder;
}

/** Runs the gallery's own commands. Its picture images/gallery/X is the file gallery/X that they write. */
async function drawFixtures() {
  const gallery = readText(join(ROOT, "docs/gallery.md"));
  for (const [, commands] of gallery.matchAll(/```sh\n(.*?)```/gs)) run("bash", ["-ec", commands], { cwd: scratch });
  for (const [, file] of gallery.matchAll(/\]\(images\/(gallery\/[^)]+)\)/g)) keep(file);
  await screenshot("gallery/bookshop/walkthroughs/post-api-orders.html", "walkthrough.png", { step: 4 });
}

/** @param {string} summary */
function replaceSummaryInReadme(summary) {
  const file = join(ROOT, "README.md");
  const readme = readText(file);
  const block = /(<!-- docs\/pictures .*? -->\n```text\n).*?(?=```)/s;
  if (!block.test(readme)) throw new Error("README.md has no block for the terminal output.");
  writeText(
    file,
    readme.replace(block, (_, opening) => opening + summary),
  );
}

/** @param {string[]} args */
function code2diagram(...args) {
  return run(options.launcher, args, { cwd: scratch });
}

/**
 * Takes a file of the scratch folder as a picture of the manual.
 * @param {string} file
 * @param {string} [name] its path in docs/images
 */
function keep(file, name = file) {
  const target = join(scratch, "images", name);
  mkdirSync(dirname(target), { recursive: true });
  cpSync(join(scratch, file), target);
}

/**
 * @param {string} file a page in the scratch folder
 * @param {string} name the picture's path in docs/images
 * @param {{step?: number}} [view] the step of a walkthrough to show
 */
async function screenshot(file, name, { step = 1 } = {}) {
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  try {
    const page = await browser.newPage({ viewport: SCREEN, reducedMotion: "reduce" });
    await page.goto(pathToFileURL(join(scratch, file)).href);
    for (let shown = 1; shown < step; shown++) await page.keyboard.press("ArrowRight");
    await page.screenshot({ path: join(scratch, "images", name), animations: "disabled" });
  } finally {
    await browser.close();
  }
}
