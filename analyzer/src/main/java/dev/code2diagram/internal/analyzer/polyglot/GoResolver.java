package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A package is a folder, and its files see each other's names. */
final class GoResolver implements Resolver {
  private final Map<String, List<Source>> byImportPath = new HashMap<>();
  private final Map<List<String>, Source> byFolderAndName = new HashMap<>();

  GoResolver(List<Source> sources) {
    for (Source source : sources) {
      byImportPath
          .computeIfAbsent(
              Stream.of(
                      source.project.name, RepoPaths.below(source.project.folder, source.folder()))
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining("/")),
              path -> new ArrayList<>())
          .add(source);
      source
          .names()
          .forEach(name -> byFolderAndName.putIfAbsent(List.of(source.folder(), name), source));
    }
  }

  /** Only an import for its side effects, since any other is shown by the names that are used. */
  @Override
  public Optional<Source.Symbol> imported(Source from, Facts.Import imported) {
    return firstFile(imported)
        .filter(file -> imported.local().equals("_"))
        .map(file -> file.symbol(""));
  }

  @Override
  public Optional<Source.Symbol> named(Source from, List<String> path, boolean toDeclaration) {
    String first = path.get(0);
    for (Facts.Import imported : from.facts.imports()) {
      Optional<Source> file = firstFile(imported);
      if (file.isPresent()
          && path.size() > 1
          && first.equals(imported.local().isEmpty() ? packageOf(file.get()) : imported.local())) {
        return inPackage(file.get(), path.get(1)).or(() -> Optional.of(file.get().symbol("")));
      }
    }
    return from.names().contains(first)
        ? Optional.of(from.symbol(first))
        : Stream.concat(
                Stream.of(from),
                from.importsOf(Facts.Import.ALL).stream().flatMap(all -> firstFile(all).stream()))
            .flatMap(file -> inPackage(file, first).stream())
            .findFirst();
  }

  private Optional<Source> firstFile(Facts.Import imported) {
    return byImportPath.getOrDefault(imported.source(), List.of()).stream()
        .filter(file -> !imported.source().isEmpty() && !packageOf(file).matches("|.*_test"))
        .findFirst();
  }

  private Optional<Source.Symbol> inPackage(Source any, String name) {
    return Optional.ofNullable(byFolderAndName.get(List.of(any.folder(), name)))
        .map(file -> file.symbol(name));
  }

  private static String packageOf(Source file) {
    return file.importsOf(GoReader.PACKAGE).stream().map(Facts.Import::name).findFirst().orElse("");
  }
}
