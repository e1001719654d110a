package dev.code2diagram.internal.analyzer.polyglot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** For languages in which a file is a module, and sees only what it imports. */
abstract class ModuleResolver implements Resolver {
  final Map<String, Source> byPath = new HashMap<>();

  ModuleResolver(List<Source> sources) {
    sources.forEach(source -> byPath.put(source.path, source));
  }

  @Override
  public Optional<Source.Symbol> named(Source from, List<String> path, boolean toDeclaration) {
    return named(from, path, toDeclaration, new HashSet<>());
  }

  private Optional<Source.Symbol> named(
      Source from, List<String> path, boolean toDeclaration, Set<List<Object>> seen) {
    if (!seen.add(List.of(from, path))) {
      return Optional.empty();
    }
    if (from.names().contains(path.get(0))) {
      return Optional.of(from.symbol(path.get(0)));
    }
    for (int length = path.size(); length > 0; length--) {
      for (Facts.Import imported : from.importsOf(String.join(".", path.subList(0, length)))) {
        Optional<Source.Symbol> found =
            imported.source().isEmpty()
                ? Optional.of(from.symbol(imported.name()))
                : imported(from, imported);
        if (found.isPresent()) {
          Source file = found.get().file();
          List<String> rest =
              Stream.concat(
                      Stream.of(found.get().name()).filter(name -> !name.isEmpty()),
                      path.stream().skip(length))
                  .toList();
          // A module that is required whole is what it assigns to its exports.
          List<String> wanted = rest.isEmpty() ? List.of("default") : rest;
          return named(file, wanted, true, seen)
              .filter(declared -> toDeclaration || declared.file().equals(file))
              .or(() -> Optional.of(file.symbol(wanted.get(0))));
        }
      }
    }
    return from.importsOf(Facts.Import.ALL).stream()
        .flatMap(all -> imported(from, all).stream())
        .flatMap(
            module ->
                named(module.file(), path, true, seen)
                    .map(
                        declared ->
                            toDeclaration || declared.file().equals(module.file())
                                ? declared
                                : module.file().symbol(""))
                    .stream())
        .findFirst();
  }
}
