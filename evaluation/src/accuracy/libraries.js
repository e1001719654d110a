/** @import { Library } from "../types.js" */
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { listFiles } from "../files.js";
import { run } from "../processes.js";

const DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1";

/** The published files of one library, which Maven downloads into the cache when they are first needed. */
export class PublishedLibrary {
  #coordinates;
  #baseName;
  #folder;

  /**
   * @param {Library} library
   * @param {string} cache
   */
  constructor(library, cache) {
    this.#coordinates = library.artifact;
    this.#baseName = library.artifact.split(":").slice(1).join("-");
    this.#folder = join(cache, "libraries", this.#baseName);
  }

  /**
   * Returns a folder that holds the library's sources as a repository without a build file would.
   * @param {"java" | "kotlin"} language
   */
  sources(language) {
    const repository = join(this.#folder, "repo");
    if (existsSync(repository)) return repository;
    const archive = this.#download("jar:sources", "-sources.jar");
    const draft = `${repository}.part`;
    const root = join(draft, "src/main", language);
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(root, { recursive: true });
    run("jar", ["xf", archive], { cwd: root });
    for (const path of ["META-INF", ...listFiles(root, /^module-info\.java$/)]) {
      rmSync(join(root, path), { recursive: true, force: true });
    }
    renameSync(draft, repository);
    return repository;
  }

  jar() {
    return this.#download("jar", ".jar");
  }

  /** Returns the class path that the library's own POM compiles with, optional and provided dependencies included. */
  classPath() {
    const pom = this.#download("pom", ".pom");
    const folder = join(this.#folder, "lib");
    mkdirSync(folder, { recursive: true });
    const goal = `${DEPENDENCY_PLUGIN}:copy-dependencies`;
    this.#maven("-f", pom, goal, "-DincludeScope=compile", `-DoutputDirectory=${folder}`);
    return listFiles(folder, /\.jar$/)
      .map((jar) => join(folder, jar))
      .join(delimiter);
  }

  /**
   * @param {string} packaging with its classifier, if it has one
   * @param {string} suffix what follows the version in the file's name
   */
  #download(packaging, suffix) {
    const file = join(this.#folder, this.#baseName + suffix);
    if (!existsSync(file)) {
      mkdirSync(this.#folder, { recursive: true });
      const artifact = `${this.#coordinates}:${packaging}`;
      this.#maven(`${DEPENDENCY_PLUGIN}:copy`, `-Dartifact=${artifact}`, `-DoutputDirectory=${this.#folder}`);
    }
    return file;
  }

  /** @param {string[]} args */
  #maven(...args) {
    run("mvn", ["--quiet", "--batch-mode", ...args], { cwd: this.#folder });
  }
}
