import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Checkouts } from "../src/checkouts.js";
import { CORPUS, requirePaths } from "../src/corpus.js";
import { readText, writeText } from "../src/files.js";
import { run } from "../src/processes.js";
import { folderWith, truthWith } from "./samples.js";

test("every truth is pinned and has valid patterns, and a third of them are held out", () => {
  for (const truth of CORPUS) {
    assert.match(truth.commit, /^[0-9a-f]{40}$/, truth.name);
    const ofStories = (truth.stories ?? []).flatMap((story) => [story.entry, ...story.shows]);
    const patterns = [truth.title, ...truth.parts.map((part) => part.accept), ...truth.systems, ...truth.notSystems];
    for (const pattern of [...patterns, ...ofStories]) assert.doesNotMatch("", new RegExp(pattern), truth.name);
  }
  assert.ok(3 * CORPUS.filter((truth) => truth.heldOut).length >= CORPUS.length);
});

test("a path of a truth that the checkout lacks is named", (context) => {
  const truth = truthWith({
    notProduction: ["demo/"],
    systems: ["redis"],
    links: [
      ["app", "redis"],
      ["wep", "app"],
    ],
  });
  const checkout = folderWith(context, { "app/main.go": "" });
  assert.throws(() => requirePaths(truth, checkout), /does not have: demo\/, wep$/);
});

test("a clone is at the pinned commit, and a checkout at another commit is refused", (context) => {
  const remote = folderWith(context, { "acme/shop/README": "first" });
  const origin = join(remote, "acme/shop");
  /** @param {string[]} args */
  const git = (...args) =>
    run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: origin });
  git("init");
  git("add", ".");
  git("commit", "--message=First");
  const repository = { name: "shop", repo: "acme/shop", commit: git("rev-parse", "HEAD").trim() };
  writeText(join(origin, "README"), "second");
  git("commit", "--all", "--message=Second");

  const options = { remote, cache: join(remote, "cache") };
  assert.equal(readText(join(new Checkouts(options).folderOf(repository), "README")), "first");
  const checkouts = new Checkouts({ ...options, checkouts: join(remote, "acme") });
  assert.throws(() => checkouts.folderOf(repository), /but the pinned commit is/);
  assert.throws(() => checkouts.folderOf({ ...repository, name: "bank" }), /no checkout/);
});
