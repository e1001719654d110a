package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run tells its user at the end. */
final class RunSummary {
  private static final int MOST_WARNINGS = 10;

  private RunSummary() {}

  /** What was read, what was skipped and why, and what was found. */
  static List<String> of(Codebase codebase) {
    Coverage coverage = codebase.coverage();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read     "
            + English.count(coverage.files(), "file")
            + " ("
            + English.count(coverage.lines(), "line")
            + ") in "
            + English.count(codebase.modules().size(), "module")
            + ": "
            + English.count(codebase.types().size(), "type")
            + ", "
            + English.count(codebase.dependencies().size(), "dependency"));
    lines.add("Bound    " + coverage.calls().shares());
    String label = "Skipped  ";
    for (Coverage.Skipped skipped : coverage.skipped()) {
      lines.add(label + skipped.amount() + ": " + skipped.reason());
      label = " ".repeat(label.length());
    }
    if (!codebase.modulesLeftOut().isEmpty()) {
      lines.add("Undrawn  " + codebase.modulesLeftOut());
    }
    long unresolved =
        codebase.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.INFO)
            .count();
    if (unresolved > 0) {
      lines.add(
          "Noted    "
              + English.count(unresolved, "file")
              + " with names that have no source or are declared twice; see \"diagnostics\" in the model");
    }
    Behaviour behaviour = codebase.behaviour();
    List<String> found =
        Stream.of(
                Map.entry("endpoint", behaviour.endpoints()),
                Map.entry("other entry point", behaviour.entryPoints()),
                Map.entry("table", behaviour.entities()),
                Map.entry("outside system", behaviour.systems()))
            .filter(kind -> !kind.getValue().isEmpty())
            .map(
                kind ->
                    English.count(
                        kind.getValue().size(),
                        behaviour.endpoints().isEmpty()
                            ? kind.getKey().replace("other ", "")
                            : kind.getKey()))
            .toList();
    if (!found.isEmpty()) {
      lines.add("Found    " + English.list(found));
    }
    lines.add(domains(codebase));
    return lines;
  }

  static String domains(Codebase codebase) {
    return "Domains  "
        + codebase.domains().stream().map(Domain::name).collect(Collectors.joining(", "));
  }

  static List<String> warnings(Codebase codebase) {
    List<Diagnostic> all =
        codebase.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() != Diagnostic.Severity.INFO)
            .toList();
    // Ten modules with one absent parent are one thing to know, not ten.
    Map<String, List<Diagnostic>> byMessage =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Diagnostic::message, LinkedHashMap::new, Collectors.toList()));
    List<String> lines = new ArrayList<>();
    byMessage.values().stream()
        .limit(MOST_WARNINGS)
        .forEach(
            alike ->
                lines.add(
                    English.word(alike.get(0).severity())
                        + ": "
                        + English.list(alike.stream().map(Diagnostic::place).toList(), 3)
                        + ": "
                        + alike.get(0).message()));
    if (byMessage.size() > MOST_WARNINGS) {
      lines.add(
          "... and "
              + (byMessage.size() - MOST_WARNINGS)
              + " more; see \"diagnostics\" in the model");
    }
    return lines;
  }
}
