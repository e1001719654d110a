import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ownFile, readJson, readText, writeText } from "../files.js";

/**
 * Returns a reference tool's answer, and asks the tool only when the subject or the asking code is new.
 * @template Answer
 * @param {string} cache the cache folder
 * @param {{name: string}} subject the pinned repository or library, with its settings
 * @param {string} askingFile the file of the evaluation folder that produces the answer
 * @param {() => Answer} ask
 * @returns {Answer}
 */
export function cachedAnswer(cache, subject, askingFile, ask) {
  const key = JSON.stringify([subject, readText(ownFile(askingFile))]);
  const digest = createHash("sha256").update(key).digest("hex").slice(0, 16);
  const file = join(cache, "answers", `${subject.name}-${digest}.json`);
  if (!existsSync(file)) writeText(file, JSON.stringify(ask()));
  return readJson(file);
}
