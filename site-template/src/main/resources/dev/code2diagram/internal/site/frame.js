// Behaviour that every page shares: the colour scheme, the menu, and links to members. Pages also work without it.
// This runs in the head, so that a page never shows in the wrong scheme first.
/* exported onReady, make, button, isTyping, ROOT */

const ROOT = document.documentElement.dataset.root ?? "";
const SCHEME_KEY = "code2diagram-scheme";

/** @param {() => void} work */
function onReady(work) {
  document.addEventListener("DOMContentLoaded", work);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children strings are added as text, never as HTML
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} attributes
 */
function button(text, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", action);
  return element;
}

/** @param {KeyboardEvent} event */
function isTyping(event) {
  const field = event.target instanceof Element && event.target.closest("input:not([type=radio]), textarea, dialog");
  // The focus lingers in a dialog that has just been closed.
  return Boolean(field && !field.closest("dialog:not([open])"));
}

/** @param {string} [choice] "light" or "dark"; by default the reader's stored choice */
function applyScheme(choice) {
  const html = document.documentElement;
  if (choice) html.dataset.scheme = choice;
  try {
    if (choice) localStorage.setItem(SCHEME_KEY, choice);
    const stored = localStorage.getItem(SCHEME_KEY);
    if (stored) html.dataset.scheme = stored;
  } catch {
    // If the browser forbids storage, the choice applies only to this page.
  }
}

function addSchemeButton() {
  const label = "Switch between light and dark";
  const flip = () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    applyScheme((document.documentElement.dataset.scheme ?? system) === "dark" ? "light" : "dark");
  };
  document
    .querySelector(".bar")
    ?.append(button("", flip, { class: "scheme-button", "aria-label": label, title: label }));
}

function foldMenu() {
  const opener = document.querySelector(".menu-button");
  const show = (/** @type {boolean} */ open) => {
    document.documentElement.classList.toggle("menu-open", open);
    opener?.setAttribute("aria-expanded", String(open));
  };
  show(false);
  document.addEventListener("click", (event) => {
    if (event.target === opener) event.preventDefault();
    show(event.target === opener && opener?.getAttribute("aria-expanded") === "false");
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && show(false));
}

function addCopyButtons() {
  if (!navigator.clipboard) return;
  for (const command of document.querySelectorAll(".command")) {
    const text = command.textContent ?? "";
    const copy = button("Copy", async () => {
      copy.textContent = await navigator.clipboard.writeText(text).then(
        () => "Copied",
        () => "Failed",
      );
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    });
    command.append(copy);
  }
}

/** Links each member to its source line. The HTML holds the URL only once for each type, to keep pages small. */
function linkMembers() {
  for (const type of document.querySelectorAll("[data-lines]")) {
    for (const name of type.querySelectorAll("[data-line] > b")) {
      const href = (type.getAttribute("data-lines") ?? "").replace("{line}", name.parentElement?.dataset.line ?? "1");
      name.replaceChildren(make("a", { href }, name.textContent ?? ""));
    }
  }
}

/** Expands and scrolls to the target of the URL. Search results link to a method as `?member=NAME#Type`. */
function reveal() {
  let target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
  const member = new URLSearchParams(location.search).get("member");
  const rows = [...(target?.closest("section.type")?.querySelectorAll(".members li") ?? [])];
  const found = rows
    .slice(rows.findIndex((row) => row === target) + 1)
    .find((row) => row.querySelector("b")?.textContent === member);
  found?.classList.add("found");
  target = found ?? target;
  const fold = target?.closest("details");
  if (!fold) return;
  fold.open = true;
  requestAnimationFrame(() => target?.scrollIntoView({ block: "center" }));
}

document.documentElement.classList.add("scripted");
applyScheme();
onReady(() => {
  addSchemeButton();
  foldMenu();
  addCopyButtons();
  linkMembers();
});
addEventListener("load", reveal);
addEventListener("hashchange", reveal);
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
