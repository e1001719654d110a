package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns one file's references and imports into dependencies between types. A use leads to the file
 * that is imported, even if that file only re-exports the name. Only inheritance is followed on to
 * the declaration, because class diagrams need it.
 */
final class DependencyCollector {
  private final ParsedSource file;
  private final SymbolIds ids;
  private final Map<List<String>, Dependency> dependencies = new LinkedHashMap<>();

  private DependencyCollector(ParsedSource file, SymbolIds ids) {
    this.file = file;
    this.ids = ids;
  }

  static Collection<Dependency> of(ParsedSource file, ImportResolver resolver, SymbolIds ids) {
    var collector = new DependencyCollector(file, ids);
    Set<ParsedSource> reached = new HashSet<>();
    for (SourceFacts.Reference reference : file.facts.references()) {
      boolean inherits =
          reference.kind() == Dependency.Kind.EXTENDS
              || reference.kind() == Dependency.Kind.IMPLEMENTS;
      Symbol target = resolver.named(file, Words.segments(reference.path()), inherits).orElse(null);
      if (target != null) {
        reached.add(target.file());
        Dependency.Kind kind =
            inherits && !ids.isType(target) ? Dependency.Kind.USES : reference.kind();
        collector.add(reference.owner(), target, kind, reference.line());
      }
    }
    for (SourceFacts.Import imported : file.facts.imports()) {
      resolver
          .imported(file, imported)
          .filter(target -> !reached.contains(target.file()))
          .ifPresent(target -> collector.add("", target, Dependency.Kind.USES, imported.line()));
    }
    return collector.dependencies.values();
  }

  private void add(String owner, Symbol target, Dependency.Kind kind, int line) {
    String from = ids.ofType(file.symbol(owner));
    String to = ids.ofType(target);
    if (from.equals(to)) {
      return;
    }
    Dependency earlier = dependencies.get(List.of(from, to));
    List<Dependency.Kind> kinds = new ArrayList<>(earlier == null ? List.of() : earlier.kinds());
    kinds.add(kind);
    int firstLine = earlier == null ? line : Math.min(earlier.line(), line);
    dependencies.put(List.of(from, to), new Dependency(from, to, kinds, file.path, firstLine));
  }
}
