package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.FileImports;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Checks the imports of each file against the libraries that a rule forbids or allows. An import
 * belongs to its whole file, so a file is in a scope when one of its types is.
 */
final class LibraryRule {
  private LibraryRule() {}

  static List<RuleViolation> violations(
      ArchitectureRule rule, Codebase codebase, ScopeResolver scopes) {
    if (rule.target().libraries().isEmpty()) {
      return List.of();
    }
    Map<String, CodeType> subjects = subjectsByFile(rule, scopes);
    scopes.requireCanFail(!subjects.isEmpty(), rule, "it holds for no code that was read");
    Map<String, Predicate<String>> libraries = new LinkedHashMap<>();
    rule.target().libraries().forEach(library -> libraries.put(library.name(), library.matcher()));
    List<RuleViolation> found = new ArrayList<>();
    for (FileImports imports : codebase.imports()) {
      CodeType type = subjects.get(imports.file());
      if (type != null) {
        found.addAll(violationsIn(imports, type, rule, libraries));
      }
    }
    return found;
  }

  /** Returns a warning for each library that is not imported, but resembles one that is. */
  static List<String> spellingWarnings(ArchitectureRule rule, Codebase codebase, String file) {
    if (rule.target().libraries().isEmpty()) {
      return List.of();
    }
    Set<String> imported =
        codebase.imports().stream()
            .flatMap(imports -> imports.names().keySet().stream())
            .collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    for (LibraryPattern library : rule.target().libraries()) {
      library
          .probablyMeant(imported)
          .ifPresent(
              meant ->
                  warnings.add(
                      file
                          + ":"
                          + library.line()
                          + ": nothing imports '"
                          + library.name()
                          + "'; did you mean '"
                          + meant
                          + "'?"));
    }
    return warnings;
  }

  /** A forbidden library is reported once for a file, at its first import. */
  private static List<RuleViolation> violationsIn(
      FileImports imports,
      CodeType type,
      ArchitectureRule rule,
      Map<String, Predicate<String>> libraries) {
    boolean forbids = rule.constraint() instanceof ArchitectureRule.Forbid;
    Map<String, RuleViolation> byKey = new LinkedHashMap<>();
    for (var imported :
        imports.names().entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      String name = imported.getKey();
      Optional<String> listed =
          libraries.entrySet().stream()
              .filter(library -> library.getValue().test(name))
              .map(Map.Entry::getKey)
              .findFirst();
      if (listed.isPresent() == forbids) {
        String key = type.id() + " -> library " + listed.orElse(name);
        byKey.putIfAbsent(
            key,
            new RuleViolation(
                rule, key, type.name() + " imports " + name, imports.file(), imported.getValue()));
      }
    }
    return List.copyOf(byKey.values());
  }

  /** Returns the files that a rule applies to, each with the type that stands for it. */
  private static Map<String, CodeType> subjectsByFile(ArchitectureRule rule, ScopeResolver scopes) {
    Set<String> included = scopes.included(rule);
    Set<String> excepted = scopes.excepted(rule);
    Map<String, CodeType> subjects = new HashMap<>();
    scopes.types().stream()
        .filter(type -> included.contains(type.id()))
        .sorted(
            Comparator.comparing((CodeType type) -> type.kind() != TypeKind.FILE)
                .thenComparing(type -> !type.file().contains(type.name() + ".")))
        .forEachOrdered(type -> subjects.putIfAbsent(type.file(), type));
    scopes.types().stream()
        .filter(type -> excepted.contains(type.id()))
        .forEach(type -> subjects.remove(type.file()));
    return subjects;
  }
}
