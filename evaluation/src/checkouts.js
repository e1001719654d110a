/** @import { Repository } from "./types.js" */
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { run } from "./processes.js";

/** Provides the files of pinned repositories, from the user's folder of checkouts or else from clones in the cache. */
export class Checkouts {
  #options;

  /** @param {{checkouts?: string, remote: string, cache: string}} options */
  constructor(options) {
    this.#options = options;
  }

  /** @param {Repository} repository */
  folderOf(repository) {
    const { checkouts } = this.#options;
    return checkouts ? verified(join(checkouts, repository.name), repository.commit) : this.#clone(repository);
  }

  /** @param {Repository} repository */
  #clone({ name, repo, commit }) {
    // The product may take a title from the folder or the remote. So that a clone scores as a plain copy does, it has
    // the same name and no remote.
    const folder = join(this.#options.cache, "clones", commit, name);
    if (existsSync(folder)) return folder;
    const draft = `${folder}.part`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    const settings = { cwd: draft, env: { GIT_TERMINAL_PROMPT: "0", GIT_LFS_SKIP_SMUDGE: "1" } };
    run("git", ["init", "--quiet"], settings);
    run("git", ["fetch", "--quiet", "--depth=1", "--", `${this.#options.remote}/${repo}`, commit], settings);
    run("git", ["-c", "core.autocrlf=false", "checkout", "--quiet", "--detach", commit], settings);
    renameSync(draft, folder);
    return folder;
  }
}

/**
 * A git checkout must be at the pinned commit. A plain folder cannot be checked, and is trusted.
 * @param {string} folder
 * @param {string} commit
 */
function verified(folder, commit) {
  if (!existsSync(folder)) throw new Error(`There is no checkout at ${folder}.`);
  if (existsSync(join(folder, ".git"))) {
    const head = run("git", ["rev-parse", "HEAD"], { cwd: folder }).trim();
    if (head !== commit) throw new Error(`${folder} is at ${head}, but the pinned commit is ${commit}.`);
  }
  return folder;
}
