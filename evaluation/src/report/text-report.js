/** @import { Figures, Outcome, Subject, Suite } from "../types.js" */
import { formatFigure, totals, verdict } from "../figures.js";

const MISSES_SHOWN = 40;

/** Puts each figure beside the stored one, and remembers the changes and failures for a closing summary. */
export class TextReport {
  #options;
  /** @type {string[]} */
  #verdicts = [];
  /** @type {string[]} */
  #setbacks = [];

  /** @param {{verbose: boolean, revealHeldOut: boolean}} options */
  constructor(options) {
    this.#options = options;
  }

  /**
   * @param {Suite} suite
   * @param {Outcome[]} outcomes
   * @param {(subject: Subject) => Figures} storedOf
   */
  describe(suite, outcomes, storedOf) {
    const lines = [`== ${suite.name}: ${suite.title}`, row("", "now", "stored", "")];
    for (const heldOut of [false, true]) {
      const group = outcomes.filter((outcome) => Boolean(outcome.subject.heldOut) === heldOut);
      if (!group.length) continue;
      lines.push(...group.flatMap((outcome) => this.#subjectLines(suite, outcome, storedOf(outcome.subject))));
      lines.push(...totalLines(suite, heldOut ? "HELD-OUT TOTAL" : "TUNING TOTAL", group, storedOf), "");
    }
    return lines.join("\n");
  }

  summary() {
    /** @param {string[]} kinds */
    const count = (...kinds) => this.#verdicts.filter((kind) => kinds.includes(kind)).length;
    const moves = `${count("better")} better, ${count("worse")} worse, ${count("changed", "new", "gone")} otherwise changed`;
    return [...this.#setbacks, `Figures: ${count("")} the same, ${moves}. Failures: ${count("failed")}.`].join("\n");
  }

  /**
   * @param {Suite} suite
   * @param {Outcome} outcome
   * @param {Figures} stored
   */
  #subjectLines(suite, { subject, score, failure }, stored) {
    const heading = subject.heldOut ? `${subject.name} (held out)` : subject.name;
    if (!score) {
      this.#verdicts.push("failed");
      this.#setbacks.push(`FAILED ${suite.name}, ${subject.name}: ${failure}`);
      return [heading, `  FAILED: ${failure}`];
    }
    const comparisons = compare(suite, score.figures, stored);
    for (const [measure, now, before, kind] of comparisons) {
      this.#verdicts.push(kind);
      if (kind === "worse") this.#setbacks.push(`Worse: ${suite.name}, ${heading}, ${measure}: ${now}, was ${before}`);
    }
    const showMisses = subject.heldOut ? this.#options.revealHeldOut : this.#options.verbose;
    return [heading, ...comparisons.map((cells) => row(...cells)), ...(showMisses ? missLines(score.misses) : [])];
  }
}

/**
 * Both totals cover the same subjects, so that they can be compared after a partial run too.
 * @param {Suite} suite
 * @param {string} label
 * @param {Outcome[]} outcomes
 * @param {(subject: Subject) => Figures} storedOf
 */
function totalLines(suite, label, outcomes, storedOf) {
  const failed = outcomes.filter((outcome) => !outcome.score).map((outcome) => outcome.subject.name);
  const now = outcomes.flatMap(({ score }) => (score ? [score.figures] : []));
  const stored = outcomes.flatMap(({ score, subject }) => (score ? [storedOf(subject)] : []));
  const warning = failed.length ? `, INCOMPLETE without ${failed.join(", ")}` : "";
  const comparisons = compare(suite, totals(now, suite.numbers), totals(stored, suite.numbers));
  return [`${label} of ${now.length}${warning}`, ...comparisons.map((cells) => row(...cells))];
}

/**
 * @param {Suite} suite
 * @param {Figures} now
 * @param {Figures} stored
 * @returns {[measure: string, now: string, stored: string, verdict: string][]}
 */
function compare(suite, now, stored) {
  return Object.keys({ ...now, ...stored }).map((measure) => [
    measure,
    formatFigure(now[measure]),
    formatFigure(stored[measure]),
    verdict(now[measure], stored[measure], suite.numbers?.[measure]),
  ]);
}

/**
 * @param {string} measure
 * @param {string} now
 * @param {string} stored
 * @param {string} mark
 */
function row(measure, now, stored, mark) {
  return `  ${measure.padEnd(26)}${now.padEnd(24)}${stored.padEnd(24)}${mark}`.trimEnd();
}

/** @param {Record<string, string[]>} misses */
function missLines(misses) {
  const lines = [];
  for (const [kind, items] of Object.entries(misses)) {
    lines.push(...items.slice(0, MISSES_SHOWN).map((item) => `    ${kind}: ${item}`));
    if (items.length > MISSES_SHOWN) lines.push(`    ${kind}: and ${items.length - MISSES_SHOWN} more`);
  }
  return lines;
}
