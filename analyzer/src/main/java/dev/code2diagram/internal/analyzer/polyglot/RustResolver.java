package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows paths through the tree of modules, and through what each of them uses, to a declaration.
 */
final class RustResolver implements Resolver {
  private static final int MOST_STEPS = 400;

  private final Map<String, Source> byPath = new HashMap<>();
  private final Map<Source, Source> parents = new HashMap<>();
  private final Map<Source.Symbol, Optional<Source.Symbol>> found = new HashMap<>();

  RustResolver(List<Source> sources) {
    sources.forEach(source -> byPath.put(source.path, source));
    sources.forEach(
        source ->
            source.facts.imports().stream()
                .filter(RustResolver::declaresModule)
                .flatMap(module -> child(source, module).stream())
                .forEach(child -> parents.putIfAbsent(child, source)));
  }

  /** To declare a module is not to use it. */
  @Override
  public Optional<Source.Symbol> imported(Source from, Facts.Import imported) {
    return declaresModule(imported)
        ? Optional.empty()
        : named(from, Words.segments(imported.source()), true)
            .filter(symbol -> !symbol.name().isEmpty());
  }

  @Override
  public Optional<Source.Symbol> named(Source from, List<String> path, boolean toDeclaration) {
    // A lone word that names a module is a variable that happens to share its name.
    return found.computeIfAbsent(
        from.symbol(String.join(".", path)),
        key ->
            follow(from, path, new HashSet<>())
                .filter(symbol -> path.size() > 1 || !symbol.name().isEmpty()));
  }

  private Optional<Source.Symbol> follow(Source from, List<String> path, Set<Source.Symbol> seen) {
    Optional<Source.Symbol> place =
        path.isEmpty()
            ? Optional.empty()
            : member(from, path.get(0), path.size() > 1, seen)
                .or(() -> library(from.project, path.get(0)));
    for (int at = 1; at < path.size() && place.isPresent() && place.get().name().isEmpty(); at++) {
      place = member(place.get().file(), path.get(at), at < path.size() - 1, seen);
    }
    return place;
  }

  /** A function and a module may share a name, and only the module can have more after it. */
  private Optional<Source.Symbol> member(
      Source module, String name, boolean goesOn, Set<Source.Symbol> seen) {
    if (name.matches("self|super|crate")) {
      return Stream.iterate(module, Objects::nonNull, parents::get)
          .limit(name.equals("self") ? 1 : name.equals("super") ? 2 : MOST_STEPS)
          .reduce((inner, outer) -> outer)
          .map(file -> file.symbol(""));
    }
    Optional<Source.Symbol> inner =
        module.importsOf(name).stream()
            .filter(RustResolver::declaresModule)
            .flatMap(declared -> child(module, declared).stream())
            .findFirst()
            .map(file -> file.symbol(""));
    if (module.names().contains(name) && !(goesOn && inner.isPresent())) {
      return Optional.of(module.symbol(name));
    }
    if (inner.isPresent() || seen.size() > MOST_STEPS || !seen.add(module.symbol(name))) {
      return inner;
    }
    List<Facts.Import> named = module.importsOf(name);
    Optional<Source.Symbol> result =
        (named.isEmpty()
                ? module.importsOf(Facts.Import.ALL).stream()
                    .flatMap(
                        all ->
                            follow(module, Words.segments(all.source() + "." + name), seen)
                                .stream())
                : named.stream()
                    .flatMap(used -> follow(module, Words.segments(used.source()), seen).stream()))
            .findFirst();
    // What was not found stays noted, so that rings of wildcards are searched once.
    result.ifPresent(symbol -> seen.remove(module.symbol(name)));
    return result;
  }

  private Optional<Source.Symbol> library(Project from, String name) {
    return Stream.concat(from.neighbours.entrySet().stream(), Stream.of(Map.entry(from.name, from)))
        .filter(
            crate ->
                crate.getKey().replace('-', '_').equals(name)
                    || crate.getValue().manifest.at("/lib/name").asText().equals(name))
        .map(Map.Entry::getValue)
        .flatMap(
            crate ->
                RepoPaths.resolve(crate.folder, crate.manifest.at("/lib/path").asText("src/lib.rs"))
                    .map(byPath::get)
                    .stream())
        .findFirst()
        .map(file -> file.symbol(""));
  }

  /** Below a file's own folder, or beside it for a crate's root and a {@code mod.rs}. */
  private Optional<Source> child(Source parent, Facts.Import module) {
    String name = module.source();
    return (name.endsWith(".rs")
            ? Stream.of(name)
            : Stream.of(parent.stem() + "/", "")
                .flatMap(folder -> Stream.of(folder + name + ".rs", folder + name + "/mod.rs")))
        .flatMap(path -> RepoPaths.resolve(parent.folder(), path).map(byPath::get).stream())
        .filter(file -> !file.equals(parent))
        .findFirst();
  }

  private static boolean declaresModule(Facts.Import imported) {
    return imported.name().equals(RustReader.MODULE);
  }
}
