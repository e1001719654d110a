/** @import { Model } from "./types.js" */
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "./files.js";
import { run } from "./processes.js";

/** Runs the product under measurement, at most once for each output. */
export class Product {
  #options;
  /** @type {Set<string>} */
  #written = new Set();

  /** @param {{launcher: string, outputs: string, reuse: boolean}} options */
  constructor(options) {
    this.#options = options;
  }

  /**
   * Returns the folder that holds everything that the product writes for some sources.
   * @param {string} name
   * @param {string} sources
   */
  site(name, sources) {
    const folder = join(this.#options.outputs, name);
    if (!this.#isUsable(this.#siteModel(name))) {
      // The product would keep the domains of an earlier output. Only a folder that it wrote is removed.
      if (existsSync(join(folder, ".code2diagram-files"))) rmSync(folder, { recursive: true });
      this.#run([sources, "-o", folder], this.#siteModel(name));
    }
    return folder;
  }

  /**
   * Returns the file that holds the model of some sources. That of a site of the same name serves, if there is one.
   * @param {string} name
   * @param {string} sources
   * @param {string[]} [flags] further options of the product, which the name must tell apart
   */
  modelFile(name, sources, flags = []) {
    if (this.#isUsable(this.#siteModel(name))) return this.#siteModel(name);
    const file = join(this.#options.outputs, `${name}.model.json`);
    if (!this.#isUsable(file)) {
      rmSync(file, { force: true });
      this.#run(["analyze", sources, ...flags, "-o", file], file);
    }
    return file;
  }

  /**
   * @param {string} name
   * @param {string} sources
   * @param {string[]} [flags]
   */
  model(name, sources, flags) {
    return readModel(this.modelFile(name, sources, flags));
  }

  /** @param {string} name */
  #siteModel(name) {
    return join(this.#options.outputs, name, "model.json");
  }

  /** @param {string} file */
  #isUsable(file) {
    return this.#written.has(file) || (this.#options.reuse && existsSync(file));
  }

  /**
   * @param {string[]} args
   * @param {string} modelFile
   */
  #run(args, modelFile) {
    mkdirSync(this.#options.outputs, { recursive: true });
    run(this.#options.launcher, [...args, "--quiet"], { cwd: this.#options.outputs });
    this.#written.add(modelFile);
  }
}

/**
 * Reads a model, and fills in the lists that the product leaves out when they are empty.
 * @param {string} file
 * @returns {Model}
 */
export function readModel(file) {
  return { modules: [], domains: [], types: [], dependencies: [], ...readJson(file) };
}
