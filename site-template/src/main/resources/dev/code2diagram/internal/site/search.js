// The search dialog. Its index is loaded on first use, as a script, since a page on file:// cannot fetch.
/* global onReady, make, button, isTyping, matcher, ROOT */

/**
 * @typedef {object} SearchIndex
 * @property {[title: string, kind: string, href: string, context: string][]} entries
 * @property {string[]} extensions those of the source files of all languages, without their dots
 * @property {[name: string, path: string, types: IndexedType[]][]} sheets the pages of packages
 * @typedef {[name: string, anchor: string, job: string, users: number, methods: string]} IndexedType
 *   an empty anchor means that it equals the name; the method names are separated by spaces
 * @typedef {{ owner: string, name: string, lower: string, kind: string, href: string, context: string, weight: number }} Item
 * @typedef {{ item: Item, score: number, places: number[] }} Hit
 */

const MOST_HITS = 40;

/**
 * @param {SearchIndex} index
 * @returns {Item[]}
 */
function itemsOf(index) {
  /** @type {Item[]} */
  const items = [];
  /** @type {(owner: string, name: string, kind: string, href: string, context: string, weight: number) => void} */
  const add = (owner, name, kind, href, context, weight) => {
    items.push({ owner, name, lower: name.toLowerCase(), kind, href, context, weight });
  };
  for (const [title, kind, href, context] of index.entries)
    add("", title, kind, href, context, kind === "setting" ? 4 : 26);
  const packages = new Set();
  for (const [packageName, path, types] of index.sheets) {
    if (!packages.has(packageName)) add("", packageName, "package", path, "", 6);
    packages.add(packageName);
    for (const [name, anchor, job, users, methods] of types) {
      const fame = Math.min(8, Math.log2(1 + users));
      const hash = `#${anchor || name}`;
      add("", name, job, path + hash, packageName, 16 + fame);
      for (const method of methods.split(" ").filter(Boolean)) {
        add(`${name}.`, method, "method", `${path}?member=${method}${hash}`, packageName, fame - 20);
      }
    }
  }
  return items;
}

/**
 * Drops the extension and the line number of a pasted file name, so that `Cart.kt:12` finds `Cart`.
 * @param {string} query
 * @param {string[]} extensions
 */
function withoutExtension(query, extensions) {
  return query.replace(/\.(\w+)(:\d+)*\s*$/, (ending, extension) => (extensions.includes(extension) ? "" : ending));
}

/**
 * Returns the items that match a query, the best first. Each word must match an item's name, owner or context.
 * `Cart.add` and `Cart#add` are two words.
 * @param {Item[]} items
 * @param {string} query
 * @returns {Hit[]}
 */
function hitsFor(items, query) {
  const words = query
    .slice(0, 100)
    .split(/[\s.#()?]+/)
    .filter(Boolean)
    .map((text) => ({ lower: text.toLowerCase(), match: matcher(text) }));
  /** @type {Hit[]} */
  const hits = [];
  // A one-letter query skips methods: most of them would match, and none would rank near the top.
  for (const item of query.trim().length > 1 ? items : items.filter(({ owner }) => !owner)) {
    const matches = words.map((word) => word.match(item.name, item.lower));
    const isDescribed = item.kind === "endpoint" || item.kind === "flow";
    if (!isDescribed && !matches.some(Boolean)) continue;
    const scores = words.map(
      (word, at) =>
        matches[at]?.score ??
        word.match(item.owner.slice(0, -1), item.owner.slice(0, -1).toLowerCase())?.score ??
        (item.context.toLowerCase().includes(word.lower) ? 15 : 0),
    );
    if (scores.length === 0 || scores.includes(0)) continue;
    const score = scores.reduce((sum, one) => sum + one) / scores.length + item.weight - item.name.length / 8;
    hits.push({ item, score, places: matches.flatMap((match) => match?.places ?? []) });
  }
  return hits.sort((one, other) => other.score - one.score);
}

/**
 * @param {Hit} hit
 * @param {number} position
 */
function option({ item, places }, position) {
  const letters = item.name.split("").map((letter, at) => (places.includes(at) ? make("mark", {}, letter) : letter));
  const title = make("span", {}, item.owner, ...letters);
  title.normalize();
  return make(
    "a",
    { href: ROOT + item.href, role: "option", id: `search-hit-${position}`, tabindex: "-1" },
    title,
    make("span", { class: "tag" }, item.kind),
    make("small", {}, item.context),
  );
}

/** @returns {Promise<Item[]>} */
function loadItems() {
  return new Promise((resolve, reject) => {
    const script = make("script", { src: `${ROOT}assets/search-index.js` });
    script.onload = () => resolve(itemsOf(Reflect.get(window, "searchIndex")));
    script.onerror = reject;
    document.head.append(script);
  });
}

function searchDialog() {
  const input = make("input", {
    role: "combobox",
    "aria-label": "Search",
    "aria-controls": "search-hits",
    "aria-expanded": "true",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: "Search types, methods, endpoints and pages",
  });
  const list = make("div", { role: "listbox", id: "search-hits", "aria-label": "Results" });
  const status = make("p", { role: "status" }, "Loading…");
  const dialog = make("dialog", { class: "search", "aria-label": "Search" }, input, list, status);
  /** @type {Item[] | null} */
  let items = null;
  let chosen = 0;

  const choose = (/** @type {number} */ position) => {
    const options = [...list.children];
    chosen = (position + options.length) % Math.max(1, options.length);
    options.forEach((one, at) => one.setAttribute("aria-selected", String(at === chosen)));
    input.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
    options[chosen]?.scrollIntoView({ block: "nearest" });
  };
  const answer = () => {
    if (!items) return;
    const hits = hitsFor(items, withoutExtension(input.value, Reflect.get(window, "searchIndex").extensions));
    list.replaceChildren(...hits.slice(0, MOST_HITS).map(option));
    const count = hits.length > MOST_HITS ? `The best ${MOST_HITS} of ${hits.length}` : `${hits.length} found`;
    status.textContent =
      hits.length > 0
        ? `${count} · ↑ ↓ to choose, Enter to open`
        : input.value.trim()
          ? "Nothing has such a name."
          : "The starts of words are enough: “hsr” finds HttpServletRequest.";
    choose(0);
  };

  input.addEventListener("input", answer);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter") list.querySelectorAll("a")[chosen]?.click();
    else if (event.key === "ArrowDown") choose(chosen + 1);
    else if (event.key === "ArrowUp") choose(chosen - 1);
    else return;
    event.preventDefault();
  });
  // A click on the backdrop closes the dialog. So does one on a result, which may link to this same page.
  dialog.addEventListener("click", (event) => event.target !== input && dialog.close());
  loadItems().then(
    (loaded) => {
      items = loaded;
      answer();
    },
    () => (status.textContent = "The index, assets/search-index.js, could not be loaded."),
  );
  document.body.append(dialog);
  return dialog;
}

onReady(() => {
  // The history page has no menu and no search index.
  if (!document.getElementById("page-menu")) return;
  /** @type {HTMLDialogElement | undefined} */
  let dialog;
  const open = () => {
    dialog ??= searchDialog();
    if (!dialog.open) dialog.showModal();
    dialog.querySelector("input")?.select();
  };
  document
    .querySelector(".project")
    ?.after(button("Search", open, { class: "search-button", "aria-keyshortcuts": "/ Control+K" }));
  document.addEventListener("keydown", (event) => {
    const withControl = event.ctrlKey || event.metaKey;
    if (withControl ? event.key !== "k" : event.key !== "/" || isTyping(event)) return;
    event.preventDefault();
    open();
  });
});
