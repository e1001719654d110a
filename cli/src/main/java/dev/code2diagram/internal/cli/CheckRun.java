package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.StandaloneTextFile;
import dev.code2diagram.internal.analyzer.git.GitWorkTree;
import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.checks.rules.RuleViolation;
import dev.code2diagram.internal.cli.report.CheckFailure;
import dev.code2diagram.internal.cli.report.LineFingerprint;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the failures of one run of {@code check}: broken rules and stale diagrams. */
final class CheckRun {
  private static final String STALE = "diagrams-up-to-date";

  final List<CheckFailure> failures = new ArrayList<>();

  /** The title of each rule that was checked, by the rule's id. */
  final Map<String, String> rules = new LinkedHashMap<>();

  /** The title of each rule with the reason for it, by the rule's id. */
  final Map<String, String> explanations = new HashMap<>();

  private final Map<Path, List<String>> lineHashes = new HashMap<>();
  private final Path repository;

  /** The top of the git work tree, to which CI expects paths to be relative. */
  private final Path top;

  CheckRun(Path repository) {
    this.repository = repository;
    this.top =
        GitWorkTree.around(repository).map(GitWorkTree::top).orElseGet(() -> real(repository));
  }

  void add(List<ArchitectureRule> all, List<RuleViolation> violations) {
    Set<String> taken = new HashSet<>(Set.of(STALE));
    Map<ArchitectureRule, String> ids = new HashMap<>();
    for (ArchitectureRule rule : all) {
      String slug = Words.slug(rule.title());
      String id =
          ids.computeIfAbsent(rule, key -> Words.unique(slug.isEmpty() ? "rule" : slug, taken));
      rules.put(id, rule.title());
      explanations.put(id, rule.explanation());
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

  /** Adds one failure for each stale diagram, in however many formats it was written. */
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
    failures.add(
        new CheckFailure(
            rule,
            rules.getOrDefault(rule, ""),
            message,
            below.isEmpty() ? file : below + "/" + file,
            shown.isEmpty() ? file : shown + "/" + file,
            Math.max(1, line),
            key,
            lineHash(real, file, Math.max(1, line))));
  }

  private String lineHash(Path folder, String file, int line) {
    List<String> hashes = lineHashes.computeIfAbsent(folder.resolve(file), CheckRun::lineHashesOf);
    return line <= hashes.size() ? hashes.get(line - 1) : "";
  }

  private static List<String> lineHashesOf(Path file) {
    try {
      return LineFingerprint.ofLines(StandaloneTextFile.text(file));
    } catch (InputException e) {
      // A diagram that is missing has no lines to tell its alert by.
      return List.of();
    }
  }

  private static Path real(Path folder) {
    return Repository.realFolder(folder).orElse(folder.toAbsolutePath());
  }
}
