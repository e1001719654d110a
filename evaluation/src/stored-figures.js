/** @import { Figure, Figures } from "./types.js" */
import { existsSync } from "node:fs";
import { readJson, writeText } from "./files.js";

/** The current figures, kept in a JSON file by suite, subject and measure. A ratio is written as "RIGHT/ALL". */
export class StoredFigures {
  #file;
  /** @type {Record<string, Record<string, Record<string, string | number>>>} */
  #suites;

  /** @param {string} file */
  constructor(file) {
    this.#file = file;
    this.#suites = existsSync(file) ? readJson(file) : {};
  }

  /**
   * @param {string} suite
   * @param {string} subject
   * @returns {Figures}
   */
  get(suite, subject) {
    return mapValues(this.#suites[suite]?.[subject] ?? {}, decode);
  }

  /**
   * @param {string} suite
   * @param {string} subject
   * @param {Figures} figures
   */
  set(suite, subject, figures) {
    this.#suites[suite] = { ...this.#suites[suite], [subject]: mapValues(figures, encode) };
  }

  save() {
    writeText(this.#file, `${JSON.stringify(this.#suites, null, 2)}\n`);
  }
}

/** @param {Figure} figure */
function encode(figure) {
  return typeof figure === "number" ? figure : `${figure.right}/${figure.all}`;
}

/** @param {string | number} stored */
function decode(stored) {
  if (typeof stored === "number") return stored;
  const [right, all] = stored.split("/").map(Number);
  return { right, all };
}

/**
 * @template From, To
 * @param {Record<string, From>} record
 * @param {(value: From) => To} convert
 */
function mapValues(record, convert) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}
