package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.git.WorkTree;
import dev.code2diagram.internal.cli.report.Finding;
import dev.code2diagram.internal.inspector.rules.Rule;
import dev.code2diagram.internal.inspector.rules.Violation;
import dev.code2diagram.internal.model.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of the rules and the comparison of diagrams, with what they found. */
final class Check {
  private static final String STALE = "diagrams-up-to-date";

  final List<Finding> findings = new ArrayList<>();

  /** Titles by id. */
  final Map<String, String> rules = new LinkedHashMap<>();

  private final Path repository;

  /** Where CI takes paths from. */
  private final Path top;

  Check(Path repository) {
    this.repository = repository;
    this.top = WorkTree.around(repository).map(WorkTree::top).orElseGet(() -> real(repository));
  }

  void add(List<Rule> all, List<Violation> violations) {
    Set<String> taken = new HashSet<>(Set.of(STALE));
    Map<Rule, String> ids = new HashMap<>();
    for (Rule rule : all) {
      String slug = Words.slug(rule.title());
      rules.put(
          ids.computeIfAbsent(rule, key -> Words.unique(slug.isEmpty() ? "rule" : slug, taken)),
          rule.title());
    }
    violations.forEach(
        violation ->
            add(
                ids.getOrDefault(violation.rule(), ""),
                violation.message(),
                repository,
                violation.file(),
                violation.line(),
                violation.key()));
  }

  /** One finding for each diagram, whatever its formats. */
  void add(Path folder, Map<String, String> stale) {
    rules.put(STALE, "Committed diagrams are up to date");
    Set<String> names = new HashSet<>();
    stale.forEach(
        (path, fault) -> {
          if (names.add(path.replaceFirst("\\.\\w+$", ""))) {
            add(
                STALE,
                "This diagram "
                    + fault
                    + ". Write it anew with 'code2diagram "
                    + repository
                    + " -o "
                    + folder
                    + "'.",
                folder,
                path,
                1,
                path);
          }
        });
  }

  private void add(String rule, String message, Path folder, String file, int line, String key) {
    Path real = real(folder);
    String below =
        (real.startsWith(top) ? top.relativize(real) : folder)
            .toString()
            .replace(File.separatorChar, '/');
    String shown = folder.normalize().toString();
    findings.add(
        new Finding(
            rule,
            rules.getOrDefault(rule, ""),
            message,
            below.isEmpty() ? file : below + "/" + file,
            shown.isEmpty() ? file : shown + "/" + file,
            Math.max(1, line),
            key));
  }

  private static Path real(Path folder) {
    return Repository.realFolder(folder).orElse(folder.toAbsolutePath());
  }
}
