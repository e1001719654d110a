package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.SourceRole;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which files are read, and notes why the others are not. */
final class SourceSelection {
  private static final Map<String, String> OTHER_LANGUAGES =
      Stream.of(
              "scala Scala",
              "groovy Groovy",
              "clj Clojure",
              "vue Vue",
              "svelte Svelte",
              "dart Dart",
              "c C",
              "cpp C++",
              "cc C++",
              "cs C#",
              "rb Ruby",
              "php PHP",
              "swift Swift")
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private SourceSelection() {}

  /** The Java files to read, each with its root. Module declarations go to {@code javaModules}. */
  static SortedMap<String, SourceRoots.Root> select(
      Repository repository,
      SourceRoots roots,
      ModuleInfoReader javaModules,
      PathFilter filter,
      boolean includeTests) {
    DiagnosticLog findings = repository.findings();
    SortedMap<String, SourceRoots.Root> selected = new TreeMap<>();
    for (String path : repository.paths()) {
      String extension = path.substring(path.lastIndexOf('.') + 1);
      String language = OTHER_LANGUAGES.get(extension);
      if (language == null && !Language.isJvmSource(path)) {
        continue;
      }
      Optional<String> objection =
          filter
              .objection(path)
              .or(() -> Optional.ofNullable(language).map(name -> name + ", which is not read"));
      SourceRoots.Root root = objection.isPresent() ? null : roots.of(path).orElse(null);
      if (root == null) {
        findings.skipFile(path, objection.orElse("resource or test data"));
      } else if (root.role() == SourceRole.TEST && !includeTests) {
        findings.skipFile(path, "test code (--include-tests reads it)");
      } else if (!RepoPaths.name(path).equals("module-info.java")) {
        selected.put(path, root);
      } else if (root.role() == SourceRole.PRODUCTION) {
        javaModules.read(path, root.module());
      }
    }
    filter
        .matchingNone(repository.paths())
        .forEach(option -> findings.warn(".", 0, option + " matches no file"));
    return selected;
  }
}
