package dev.code2diagram.internal.analyzer.languages.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Resolves names in languages where each file is a module that sees only what it imports. */
public abstract class FileModuleResolver implements ImportResolver {
  /** The name under which a file's default export is recorded. */
  public static final String DEFAULT_EXPORT = "default";

  protected final Map<String, ParsedSource> byPath = new HashMap<>();

  protected FileModuleResolver(List<ParsedSource> sources) {
    sources.forEach(source -> byPath.put(source.path, source));
  }

  @Override
  public final Optional<Symbol> named(ParsedSource from, List<String> path, boolean toDeclaration) {
    return named(from, path, toDeclaration, new HashSet<>());
  }

  private Optional<Symbol> named(
      ParsedSource from, List<String> path, boolean toDeclaration, Set<List<Object>> seen) {
    if (!seen.add(List.of(from, path))) {
      return Optional.empty();
    } else if (from.names().contains(path.get(0))) {
      return Optional.of(from.symbol(path.get(0)));
    }
    for (int length = path.size(); length > 0; length--) {
      for (SourceFacts.Import imported :
          from.importsOf(String.join(".", path.subList(0, length)))) {
        Optional<Symbol> found =
            imported.source().isEmpty()
                ? Optional.of(from.symbol(imported.name()))
                : imported(from, imported);
        if (found.isPresent()) {
          return Optional.of(
              inside(found.get(), path.subList(length, path.size()), toDeclaration, seen));
        }
      }
    }
    for (SourceFacts.Import wildcard : from.importsOf(SourceFacts.Import.ALL)) {
      ParsedSource module = imported(from, wildcard).map(Symbol::file).orElse(null);
      Symbol declared = module == null ? null : named(module, path, true, seen).orElse(null);
      if (module != null && declared != null) {
        return Optional.of(
            toDeclaration || declared.file().equals(module) ? declared : module.symbol(""));
      }
    }
    return Optional.empty();
  }

  /**
   * Looks up the rest of a dotted name in what was imported. A whole module stands for its default
   * export.
   */
  private Symbol inside(
      Symbol imported, List<String> rest, boolean toDeclaration, Set<List<Object>> seen) {
    List<String> path = new ArrayList<>(rest);
    if (!imported.name().isEmpty() || rest.isEmpty()) {
      path.add(0, imported.name().isEmpty() ? DEFAULT_EXPORT : imported.name());
    }
    ParsedSource file = imported.file();
    return named(file, path, true, seen)
        .filter(declared -> toDeclaration || declared.file().equals(file))
        .orElse(file.symbol(path.get(0)));
  }
}
