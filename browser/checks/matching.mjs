// usage: node browser/checks/matching.mjs
// Checks that the site's search finds seeded random names by the starts of their words.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

const SCRIPT = new URL(
  "../../site-template/src/main/resources/dev/code2diagram/internal/site/matching.js",
  import.meta.url,
);
const matcher = runInNewContext(`${readFileSync(SCRIPT, "utf8")}; matcher`);
const match = (typed, name) => matcher(typed)(name, name.toLowerCase());
const WORDS = ["Order", "Or", "Line", "List", "Service", "Set", "Über", "Aaaaaa"];
let seed = 7;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;

let found = 0;
for (; found < 500; found++) {
  const humps = Array.from({ length: 1 + below(6) }, () => WORDS[below(WORDS.length)]);
  const name = humps.join("");
  const typed = humps
    .filter((_, at) => at === 0 || below(3) > 0)
    .map((hump) => hump.slice(0, 1 + below(3)))
    .join("");
  const { score, places } = match(typed, name) ?? assert.fail(`${typed} does not find ${name}`);
  assert.equal(
    places
      .map((at) => name[at])
      .join("")
      .toLowerCase(),
    typed.toLowerCase(),
  );
  assert.ok(score <= match(name, name).score);
  assert.equal(match(`${typed}z`, name), null);
}
assert.deepEqual([...match("hs", "HTTPServer").places], [0, 4]);
assert.equal(match("ore", "OrderLine"), null);
console.log(`${found} names found`);
