import { spawnSync } from "node:child_process";
import { basename } from "node:path";

const TIME_LIMIT_MS = 15 * 60 * 1000;
const OUTPUT_LIMIT_BYTES = 1 << 29;
const QUOTED_LINES = 5;

/**
 * Runs a program to its end and returns its standard output. A failure throws, quoting the program's last lines.
 * @param {string} program
 * @param {string[]} args
 * @param {{cwd?: string, env?: Record<string, string>}} [settings] the folder to run in, and further variables
 */
export function run(program, args, { cwd, env } = {}) {
  const result = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: OUTPUT_LIMIT_BYTES,
    timeout: TIME_LIMIT_MS,
  });
  if (result.error) throw new Error(`${program} could not be run: ${result.error.message}`);
  if (result.status !== 0) {
    const lastLines = (result.stderr.trim() || result.stdout.trim()).split("\n").slice(-QUOTED_LINES).join("\n");
    throw new Error(`${basename(program)} ended with ${result.status ?? result.signal}: ${lastLines}`);
  }
  return result.stdout;
}
