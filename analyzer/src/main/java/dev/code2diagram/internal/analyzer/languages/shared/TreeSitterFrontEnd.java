package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.FrontEnd;
import dev.code2diagram.internal.analyzer.languages.LinkedCode;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.FileImports;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A front end for a language that tree-sitter parses, and whose code is organised in files. */
public abstract class TreeSitterFrontEnd implements FrontEnd {
  /** Everything that a file's facts depend on, and so their key in the cache. */
  private record SourceText(String text, String extension) {}

  /** Parses a file's text. The extension tells the dialects of a language apart. */
  protected abstract Grammar.Tree parse(String text, String extension);

  protected abstract SourceFactsReader declarationReader();

  protected abstract CodeReader codeReader();

  protected abstract ImportResolver importResolver(
      Repository repository, List<ParsedSource> sources);

  /** Tells whether all files of a folder share one namespace, as those of a Go package do. */
  protected boolean foldersAreNamespaces() {
    return false;
  }

  /**
   * Tells whether imports name a package by its folders alone, without its project, as Python's do.
   */
  protected boolean packagesAreGlobal() {
    return false;
  }

  /** Tells whether a type implements every interface whose methods it has, as in Go. */
  protected boolean implementsImplicitly() {
    return false;
  }

  @Override
  public final LinkedCode read(Input input, Set<String> takenIds) {
    List<SourceFile> files = input.layout().filesOf(platform());
    if (files.isEmpty()) {
      return LinkedCode.NONE;
    }
    input
        .progress()
        .start(
            "Reading " + Language.of(files.get(0).path()).orElseThrow().traits().name(),
            files.size());
    List<ParsedSource> sources = new ArrayList<>();
    for (Optional<ParsedSource> source : Workers.map(files, file -> parseGuarded(input, file))) {
      source.ifPresent(sources::add);
    }
    return Workers.runWithLargeStack(() -> link(input.repository(), sources, takenIds));
  }

  private LinkedCode link(Repository repository, List<ParsedSource> sources, Set<String> takenIds) {
    ImportResolver resolver = importResolver(repository, sources);
    var ids = new SymbolIds(sources, takenIds, foldersAreNamespaces(), packagesAreGlobal());
    Supplier<List<Dependency>> dependencies =
        Workers.startInBackground(() -> dependenciesOf(repository, sources, ids));
    var bodies = new LinkedBodies(sources, resolver, ids, repository.diagnostics());
    Map<ParsedSource, List<CodeType>> typesByFile = new LinkedHashMap<>();
    sources.forEach(
        source -> typesByFile.put(source, new FileTypeBuilder(source, resolver, ids).types()));
    var hierarchy =
        new TypeHierarchy(
            bodies.types(),
            typesByFile.values().stream().flatMap(List::stream).toList(),
            implementsImplicitly());
    List<BoundType> types = new ArrayList<>();
    List<LibraryImport> imports = new ArrayList<>();
    for (ParsedSource source : sources) {
      List<CodeType> described = typesByFile.getOrDefault(source, List.of());
      described.forEach(type -> types.add(bodies.bind(type, source, hierarchy)));

      CodeType head =
          described.stream()
              .filter(type -> type.id().equals(ids.ofFile(source)))
              .findFirst()
              .orElseThrow();
      for (SourceFacts.Import imported : source.facts.imports()) {
        if (source.role == SourceRole.PRODUCTION && resolver.isLost(source, imported)) {
          repository
              .diagnostics()
              .reportGap(
                  Diagnostic.Subject.DEPENDENCIES,
                  source.path,
                  imported.line(),
                  "an import leads to no file of the repository, so a dependency is missing");
        }
        resolver
            .library(source, imported)
            .ifPresent(
                name ->
                    imports.add(
                        new LibraryImport(name, head, imported.line(), imported.isOnlyAType())));
      }
    }
    var calls = new CallResolver();
    types.stream()
        .flatMap(type -> type.methods().stream())
        .filter(method -> !method.modifiers().contains(BoundMethod.INLINE))
        .forEach(calls::resolveIn);
    return new LinkedCode(
        sources.size(),
        sources.stream().mapToLong(source -> source.facts.lines()).sum(),
        calls.counts(),
        LinkedCode.distinctPackages(sources.stream().map(source -> packageOf(source, ids))),
        types,
        dependencies.get(),
        calls.calls(),
        imports,
        sources.stream().map(source -> importsOf(source, resolver)).toList());
  }

  /** Finds the dependencies with a resolver of their own, since one is not made for two threads. */
  private List<Dependency> dependenciesOf(
      Repository repository, List<ParsedSource> sources, SymbolIds ids) {
    ImportResolver resolver = importResolver(repository.withFreshLog(), sources);
    return sources.stream()
        .flatMap(source -> DependencyCollector.of(source, resolver, ids).stream())
        .toList();
  }

  /**
   * Lists a file's imports of libraries. An import by URL is left out, since it may hold a token.
   */
  private static FileImports importsOf(ParsedSource source, ImportResolver resolver) {
    Map<String, Integer> names = new HashMap<>();
    for (SourceFacts.Import imported : source.facts.imports()) {
      if (resolver.library(source, imported).isPresent()
          && !resolver.isLost(source, imported)
          && !imported.source().contains("://")) {
        names.merge(resolver.fullName(imported), imported.line(), Math::min);
      }
    }
    resolver
        .qualifiedLibraryNames(source)
        .forEach(used -> names.merge(used.path(), used.line(), Math::min));
    return new FileImports(source.path, names);
  }

  private CodePackage packageOf(ParsedSource source, SymbolIds ids) {
    boolean describesFolder = foldersAreNamespaces() || SymbolIds.standsForItsFolder(source);
    return new CodePackage(
        ids.packageOf(source), source.module.id(), describesFolder ? source.facts.summary() : "");
  }

  private Optional<ParsedSource> parseGuarded(Input input, SourceFile file) {
    DiagnosticLog log = input.repository().diagnostics();
    Optional<SourceFacts> facts = log.guarded(file.path(), () -> facts(input, file.path()));
    input.progress().step();
    if (facts.isPresent() && facts.get().faultyLine() > 0) {
      String message =
          "a syntax error, or syntax that the grammar does not know; the rest of the file was read";
      log.failInPart(file.path(), facts.get().faultyLine(), message);
    }
    return facts.map(
        found -> new ParsedSource(file, input.layout().declaration(file.module()), found));
  }

  private Optional<SourceFacts> facts(Input input, String path) {
    try {
      return input
          .repository()
          .text(path, null)
          .map(text -> new SourceText(text, path.substring(path.lastIndexOf('.') + 1)))
          .map(source -> input.cache().getOrCompute(source, SourceFacts.class, this::factsOf));
    } catch (Grammar.Unavailable e) {
      input
          .repository()
          .diagnostics()
          .failForWantOfParser(path, Language.of(path).orElseThrow().traits().name());
      return Optional.empty();
    }
  }

  private SourceFacts factsOf(SourceText source) {
    return declarationReader()
        .read(parse(source.text(), source.extension()), source.text(), codeReader());
  }
}
