// Collects faults and figures, and prints them.
const MAX_ROWS = 20;

export class FileReport {
  faults = new Set();
  diagrams = [];

  constructor(name) {
    this.name = name;
  }

  fault(element, what) {
    this.faults.add(`${element}: ${what}`.replace(/\s+/g, " ").slice(0, 300));
  }

  /** figures: { nodes, edges, crossings, width, height, textPx }, any of them undefined when unknown. */
  diagram(figures, suffix = "") {
    this.diagrams.push({ name: this.name + suffix, ...figures });
  }

  printFaults() {
    for (const fault of this.faults) console.log(`FAIL ${this.name}: ${fault}`);
  }
}

/** Prints the table and the closing line; returns whether the run passed. */
export function printSummary(reports, coverage) {
  const diagrams = reports.flatMap((report) => report.diagrams);
  printTable(diagrams);
  printCrossings(diagrams.filter((d) => d.name.endsWith(".svg") && d.crossings != null));
  console.log(reports.length ? `\nfully checked: ${coverage.join(", ")}` : "FAIL no file to check was found");
  const failed = reports.filter((report) => report.faults.size).length;
  console.log(`${reports.length - failed} passed, ${failed} failed`);
  return reports.length > 0 && failed === 0;
}

function printTable(diagrams) {
  if (!diagrams.length) return;
  const row = (name, ...cells) =>
    console.log(`${cells.map((cell) => String(cell ?? "-").padStart(10)).join(" ")}  ${name}`);
  const hardestFirst = diagrams.toSorted(
    (a, b) => (a.textPx ?? 99) - (b.textPx ?? 99) || (b.nodes ?? 0) - (a.nodes ?? 0),
  );
  console.log();
  row("diagram", "nodes", "edges", "crossings", "size", "text px");
  for (const d of hardestFirst.slice(0, MAX_ROWS)) {
    row(d.name, d.nodes, d.edges, d.crossings, `${Math.round(d.width)}x${Math.round(d.height)}`, d.textPx?.toFixed(1));
  }
  if (diagrams.length > MAX_ROWS) console.log(`(and ${diagrams.length - MAX_ROWS} more, whose text is no smaller)`);
}

function printCrossings(diagrams) {
  if (!diagrams.length) return;
  const sorted = diagrams.toSorted((a, b) => a.crossings - b.crossings);
  const overview = diagrams.find((d) => /(^|\/)overview\.svg$/.test(d.name));
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)];
  console.log(
    `\nSVG crossings: overview ${overview?.crossings ?? "-"}, median ${median.crossings}, worst ${worst.crossings} (${worst.name})`,
  );
}
