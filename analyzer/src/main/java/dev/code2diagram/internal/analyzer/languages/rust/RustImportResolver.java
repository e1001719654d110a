package dev.code2diagram.internal.analyzer.languages.rust;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.languages.shared.ImportResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.Symbol;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Resolves a Rust path by following it through the tree of modules and their {@code use}
 * declarations.
 */
final class RustImportResolver implements ImportResolver {
  private static final int MOST_STEPS = 400;

  private final Map<String, ParsedSource> byPath = new HashMap<>();
  private final Map<ParsedSource, ParsedSource> parents = new HashMap<>();
  private final Map<Symbol, Optional<Symbol>> found = new HashMap<>();
  private final Map<Symbol, Optional<Symbol>> innerModules = new HashMap<>();
  private final Map<DeclaredModule, Map<String, Symbol>> crateRoots = new HashMap<>();

  RustImportResolver(List<ParsedSource> sources) {
    sources.forEach(source -> byPath.put(source.path, source));
    sources.forEach(
        source ->
            source.facts.imports().stream()
                .filter(RustImportResolver::declaresModule)
                .flatMap(module -> child(source, module).stream())
                .forEach(child -> parents.putIfAbsent(child, source)));
  }

  /** A {@code mod} declaration is no dependency, so it resolves to nothing. */
  @Override
  public Optional<Symbol> imported(ParsedSource from, SourceFacts.Import imported) {
    return declaresModule(imported) || imported.name().equals(RustFactsReader.MACRO_USE)
        ? Optional.empty()
        : named(from, Words.segments(imported.source()), true)
            .filter(symbol -> !symbol.name().isEmpty());
  }

  @Override
  public Optional<Symbol> named(ParsedSource from, List<String> path, boolean toDeclaration) {
    if (path.size() == 1 && path.get(0).endsWith("!")) {
      return macro(from, path.get(0).replace("!", ""));
    }
    // A lone word that names a module is a variable that happens to share its name.
    return found.computeIfAbsent(
        from.symbol(String.join(".", path)),
        key ->
            follow(from, path, new HashSet<>())
                .filter(symbol -> path.size() > 1 || !symbol.name().isEmpty()));
  }

  @Override
  public Optional<String> library(ParsedSource from, SourceFacts.Import imported) {
    List<String> path = Words.segments(imported.source());
    boolean isOwn =
        declaresModule(imported)
            || path.isEmpty()
            || follow(from, path.subList(0, 1), true, new HashSet<>()).isPresent();
    return isOwn ? Optional.empty() : Optional.of(imported.source());
  }

  /**
   * Finds a macro that needs no import, because a module around the file has it from {@code
   * macro_use}.
   */
  private Optional<Symbol> macro(ParsedSource from, String name) {
    return Stream.iterate(from, Objects::nonNull, parents::get)
        .limit(MOST_STEPS)
        .filter(around -> !from.names().contains(name))
        .flatMap(
            around ->
                around.importsOf(RustFactsReader.MACRO_USE).stream()
                    .flatMap(
                        module -> member(around, module.source(), true, new HashSet<>()).stream()))
        .filter(module -> module.file().names().contains(name))
        .map(module -> module.file().symbol(name))
        .findFirst();
  }

  /** What a macro declares in a module is not found, and keeps the path that the code writes. */
  @Override
  public String localName(SourceFacts.Import imported) {
    return declaresModule(imported) ? "" : imported.local();
  }

  @Override
  public boolean namesModulesApartFromValues() {
    return true;
  }

  private Optional<Symbol> follow(ParsedSource from, List<String> path, Set<Symbol> seen) {
    return follow(from, path, false, seen);
  }

  /** Follows a path. If it is only the start of a longer one, its last name means a module. */
  private Optional<Symbol> follow(
      ParsedSource from, List<String> path, boolean isStart, Set<Symbol> seen) {
    Optional<Symbol> place =
        path.isEmpty()
            ? Optional.empty()
            : member(from, path.get(0), isStart || path.size() > 1, seen)
                .or(() -> crateRoot(from.module, path.get(0)));
    for (int at = 1; at < path.size() && place.isPresent() && place.get().name().isEmpty(); at++) {
      ParsedSource module = place.get().file();
      String name = path.get(at);
      boolean goesOn = isStart || at < path.size() - 1;
      place =
          belowInlineModule(module, path.get(at - 1), name)
              .or(() -> member(module, name, goesOn, seen));
    }
    return place;
  }

  /**
   * Finds a name in a module. If a function and a module share it, a path that goes on means the
   * module.
   */
  private Optional<Symbol> member(
      ParsedSource module, String name, boolean goesOn, Set<Symbol> seen) {
    if (name.equals("self") || name.equals("super") || name.equals("crate")) {
      return Optional.of(
          above(module, name.equals("self") ? 0 : name.equals("super") ? 1 : MOST_STEPS)
              .symbol(""));
    }
    Optional<Symbol> inner = innerModule(module, name);
    if (module.names().contains(name) && !(goesOn && inner.isPresent())) {
      return Optional.of(module.symbol(name));
    }
    if ((goesOn && inner.isPresent())
        || seen.size() > MOST_STEPS
        || !seen.add(module.symbol(name))) {
      return inner;
    }
    List<SourceFacts.Import> named =
        inner.isEmpty()
            ? module.importsOf(name)
            : module.importsOf(name).stream().filter(used -> !declaresModule(used)).toList();
    // A wildcard on an enum brings in its variants, and no name that starts with a small letter.
    boolean needsItsName = named.isEmpty() && !isCapitalised(name);
    Optional<Symbol> result = Optional.empty();
    for (SourceFacts.Import used :
        named.isEmpty() ? module.importsOf(SourceFacts.Import.ALL) : named) {
      String path = named.isEmpty() ? used.source() + "." + name : used.source();
      result =
          result.or(
              () ->
                  follow(module, Words.segments(path), goesOn, seen)
                      .filter(symbol -> !(needsItsName && isCapitalised(symbol.name()))));
    }
    // A failed search stays recorded, so that a cycle of wildcard imports is searched only once.
    result.ifPresent(symbol -> seen.remove(module.symbol(name)));
    return inner.isEmpty()
        ? result
        : result.filter(symbol -> symbol.name().equals(name)).or(() -> inner);
  }

  private Optional<Symbol> innerModule(ParsedSource module, String name) {
    List<SourceFacts.Import> imports = module.importsOf(name);
    if (imports.isEmpty()) {
      return Optional.empty();
    }
    return innerModules.computeIfAbsent(
        module.symbol(name),
        key ->
            imports.stream()
                .filter(RustImportResolver::declaresModule)
                .flatMap(declared -> child(module, declared).stream())
                .findFirst()
                .map(file -> file.symbol("")));
  }

  private Optional<Symbol> crateRoot(DeclaredModule from, String name) {
    return Optional.ofNullable(
        crateRoots.computeIfAbsent(from, this::crateRootsSeenFrom).get(name));
  }

  /** Returns the root files of a crate and of those that it depends on, by their names in code. */
  private Map<String, Symbol> crateRootsSeenFrom(DeclaredModule from) {
    Map<String, Symbol> roots = new HashMap<>();
    BiConsumer<String, DeclaredModule> add =
        (name, crate) ->
            RepoPaths.resolve(crate.folder, crate.manifest.at("/lib/path").asText("src/lib.rs"))
                .map(byPath::get)
                .ifPresent(
                    file -> {
                      roots.putIfAbsent(name.replace('-', '_'), file.symbol(""));
                      roots.putIfAbsent(crate.manifest.at("/lib/name").asText(), file.symbol(""));
                    });
    from.importableModules.forEach(add);
    add.accept(from.name, from);
    return roots;
  }

  /**
   * Finds a declared module's file: in a folder named after the parent, or else beside the parent.
   */
  private Optional<ParsedSource> child(ParsedSource parent, SourceFacts.Import module) {
    String name = module.source();
    return (name.endsWith(".rs")
            ? Stream.of(name)
            : Stream.of(parent.stem() + "/", "")
                .flatMap(folder -> Stream.of(folder + name + ".rs", folder + name + "/mod.rs")))
        .flatMap(path -> RepoPaths.resolve(parent.folder(), path).map(byPath::get).stream())
        .filter(file -> !file.equals(parent))
        .findFirst();
  }

  private static boolean declaresModule(SourceFacts.Import imported) {
    return imported.name().equals(RustFactsReader.MODULE);
  }

  /** A path such as {@code reqwest::get} needs no import if it starts with a crate of the build. */
  @Override
  public List<SourceFacts.Reference> qualifiedLibraryNames(ParsedSource from) {
    Set<String> libraries = new HashSet<>(Set.of("std", "core", "alloc"));
    from.module.libraries.forEach(library -> libraries.add(library.name().replace('-', '_')));
    libraries.removeIf(crate -> follow(from, List.of(crate), new HashSet<>()).isPresent());
    return from.facts.references().stream()
        .filter(
            reference ->
                reference.path().contains(".")
                    && libraries.contains(Words.segments(reference.path()).get(0)))
        .toList();
  }

  /** A file may declare two modules of one name, if one of them is within an inline module. */
  private Optional<Symbol> belowInlineModule(ParsedSource file, String inline, String name) {
    List<SourceFacts.Import> imports = file.importsOf(name);
    if (imports.isEmpty()) {
      return Optional.empty();
    }
    return imports.stream()
        .filter(
            declared ->
                declaresModule(declared)
                    && ("/" + declared.source()).endsWith("/" + inline + "/" + name))
        .flatMap(declared -> child(file, declared).stream())
        .findFirst()
        .map(module -> module.symbol(""));
  }

  private static boolean isCapitalised(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }

  /**
   * Returns the module that lies this many levels above another, or the crate's root if that is
   * nearer.
   */
  private ParsedSource above(ParsedSource module, int levels) {
    ParsedSource outer = module;
    for (int level = 0; level < levels && parents.containsKey(outer); level++) {
      outer = parents.getOrDefault(outer, outer);
    }
    return outer;
  }
}
