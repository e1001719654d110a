/** @import { Checks, Model, Truth } from "../types.js" */
import { matches } from "./matching.js";

/**
 * Checks that each story has a flow in the model, that the flow is drawn, and that its best drawing shows each step.
 * @param {Truth} truth
 * @param {Model} model
 * @param {(flowId: string) => string | undefined} mermaidOf returns a flow's sequence diagram, if it is drawn
 * @returns {Checks}
 */
export function checkStories(truth, model, mermaidOf) {
  /** @type {Checks} */
  const checks = { flows: new Map(), stories: new Map(), steps: new Map() };
  for (const { story, entry, shows } of truth.stories ?? []) {
    const flows = (model.flows ?? []).filter((flow) => matches(entry, flow.entry));
    const drawings = flows.flatMap((flow) => mermaidOf(flow.id) ?? []).map(messagesOf);
    checks.flows.set(story, flows.length > 0);
    checks.stories.set(story, drawings.length > 0);
    if (!drawings.length) continue;
    const stepsShown = drawings.map((messages) => shows.filter((step) => matches(step, messages)));
    const [best] = stepsShown.sort((a, b) => b.length - a.length);
    for (const step of shows) checks.steps.set(`${story}: ${step}`, best.includes(step));
  }
  return checks;
}

/**
 * Returns the text of a sequence's messages, without the first, which only names the entry.
 * @param {string} mermaid
 */
function messagesOf(mermaid) {
  const messages = [...mermaid.matchAll(/^\s*\w+(?:->>|-\)|--\))[+-]?\w+: (.*)/gm)].map((match) => match[1]);
  return messages
    .slice(1)
    .join("\n")
    .replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
}
