/** @import { Figure, Figures, NumberRule, Ratio } from "./types.js" */

/**
 * Says how a figure has moved. A ratio whose share is the same, or cannot be told, has merely "changed".
 * @param {Figure | undefined} now
 * @param {Figure | undefined} stored
 * @param {NumberRule} [rule]
 * @returns {"" | "better" | "worse" | "changed" | "new" | "gone"}
 */
export function verdict(now, stored, rule) {
  if (now === undefined) return "gone";
  if (stored === undefined) return "new";
  if (formatFigure(now) === formatFigure(stored)) return "";
  const gain = (valueOf(now) - valueOf(stored)) * (rule?.lowerIsBetter ? -1 : 1);
  if (gain > 0) return "better";
  return gain < 0 ? "worse" : "changed";
}

/** @param {Figure} figure */
function valueOf(figure) {
  return typeof figure === "number" ? figure : figure.right / figure.all;
}

/** @param {Figure | undefined} figure */
export function formatFigure(figure) {
  if (figure === undefined) return "-";
  if (typeof figure === "number") return String(Number(figure.toFixed(1)));
  const share = figure.all ? ` (${Number((100 * valueOf(figure)).toFixed(2))}%)` : "";
  return `${figure.right}/${figure.all}${share}`;
}

/**
 * Combines the figures of several subjects, measure by measure.
 * @param {Figures[]} subjects
 * @param {Record<string, NumberRule>} [rules]
 */
export function totals(subjects, rules = {}) {
  /** @type {Figures} */
  const result = {};
  for (const measure of new Set(subjects.flatMap(Object.keys))) {
    const figures = subjects.map((subject) => subject[measure]);
    const numbers = figures.filter((figure) => typeof figure === "number");
    const ratios = figures.filter((figure) => typeof figure === "object");
    result[measure] = numbers.length ? combineNumbers(numbers, rules[measure]) : addRatios(ratios);
  }
  return result;
}

/**
 * @param {number[]} numbers
 * @param {NumberRule | undefined} rule
 */
function combineNumbers(numbers, rule) {
  if (rule?.total === "max") return Math.max(...numbers);
  return rule?.total === "mean" ? sum(numbers) / numbers.length : sum(numbers);
}

/** @param {Ratio[]} ratios */
function addRatios(ratios) {
  return { right: sum(ratios.map((ratio) => ratio.right)), all: sum(ratios.map((ratio) => ratio.all)) };
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}
