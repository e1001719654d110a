package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import dev.code2diagram.internal.analyzer.project.ReadmeDescriptions;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the files that are not for the JVM add to the codebase. A file that fails costs no other
 * file anything.
 */
public final class Polyglot {
  private static final int LONGEST_LINE_OF_SOURCE = 5000;

  /** All that a file's facts depend on. */
  private record Text(String text, String extension) {}

  private final List<Source> sources;

  private Polyglot(List<Source> sources) {
    this.sources = sources;
  }

  /** Nothing when the repository has no such file to read. */
  public static Optional<Polyglot> read(
      Repository repository,
      PathFilter filter,
      boolean includeTests,
      boolean hasJvmCode,
      ResultCache memo,
      Progress progress) {
    List<String> paths =
        repository.paths().stream().filter(path -> Language.of(path).isPresent()).toList();
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    List<Selection.Chosen> chosen =
        new Selection(repository).of(paths, filter, includeTests, hasJvmCode);
    if (!chosen.isEmpty()) {
      progress.start("Reading other languages", chosen.size());
    }
    List<Source> sources =
        Workers.map(
                chosen,
                file -> {
                  Optional<Source> source =
                      repository
                          .findings()
                          .guarded(file.path(), () -> parse(repository, file, memo));
                  progress.step();
                  return source;
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    return sources.isEmpty()
        ? Optional.empty()
        : Optional.of(new Polyglot(Purposes.withStraysAside(sources)));
  }

  /** The codebase of the JVM's files with these too. */
  public Codebase addTo(Codebase jvm, Repository repository) {
    List<Project> projects = sources.stream().map(source -> source.project).distinct().toList();
    String name = Naming.repository(sources, projects, jvm);
    List<BuildModule> jvmModules = Naming.identify(projects, jvm, name);
    Map<Language, Resolver> resolvers = new EnumMap<>(Language.class);
    sources.stream()
        .collect(Collectors.groupingBy(source -> source.project.language))
        .forEach((language, own) -> resolvers.put(language, language.resolver(repository, own)));
    Function<Source, Resolver> resolver =
        source -> Objects.requireNonNull(resolvers.get(source.project.language));
    var catalogue =
        new Catalogue(sources, jvm.types().stream().map(CodeType::id).collect(Collectors.toSet()));
    var routes = new Routes(sources, resolver, catalogue);
    List<CodeType> types = new ArrayList<>(jvm.types());
    List<Dependency> dependencies = new ArrayList<>(jvm.dependencies());
    Map<List<String>, CodePackage> packages = new HashMap<>();
    for (Source source : sources) {
      var own = new Types(source, resolver.apply(source), catalogue);
      types.addAll(own.types(routes.handlers.getOrDefault(source, List.of())));
      dependencies.addAll(own.dependencies());
      boolean describesFolder =
          source.project.language == Language.GO || !Catalogue.nameOf(source).equals(source.stem());
      packages.merge(
          List.of(Catalogue.packageOf(source), source.project.id),
          new CodePackage(
              Catalogue.packageOf(source),
              source.project.id,
              describesFolder ? source.facts.summary() : ""),
          (first, second) -> first.summary().isEmpty() ? second : first);
    }
    List<BuildModule> modules = both(jvmModules, projects.stream().map(Project::module).toList());
    List<CodePackage> allPackages = both(jvm.packages(), packages.values());
    DiagnosticLog findings = repository.findings();
    routes.unknown.forEach(findings::add);
    var stores =
        new Stores(
            repository, routes.endpoints.isEmpty() ? List.of() : sources, resolver, catalogue);
    return new Codebase(
        name,
        Naming.root(projects, jvm)
            .map(project -> SecretRedactor.without(project.description))
            .orElse(jvm.description()),
        new Coverage(
            jvm.coverage().files() + sources.size(),
            jvm.coverage().lines()
                + sources.stream().mapToLong(source -> source.facts.lines()).sum(),
            jvm.coverage().calls(),
            findings.skipped()),
        modules,
        jvm.grouping(),
        List.of(),
        List.of(),
        ReadmeDescriptions.definitions(repository, modules, allPackages),
        allPackages,
        types,
        dependencies,
        behaviour(jvm.behaviour(), routes, stores, types),
        findings.diagnostics());
  }

  private static Behaviour behaviour(
      Behaviour jvm, Routes routes, Stores stores, List<CodeType> types) {
    List<Endpoint> endpoints =
        both(jvm.endpoints(), routes.endpoints).stream()
            .sorted(
                Comparator.comparing(Endpoint::path)
                    .thenComparing(Endpoint::method)
                    .thenComparing(Endpoint::handler))
            .toList();
    return new Behaviour(
        jvm.calls(),
        endpoints,
        both(jvm.entryPoints(), routes.mains),
        jvm.flows(),
        jvm.entities(),
        jvm.payloads(),
        jvm.stateMachines(),
        jvm.errors(),
        jvm.settings(),
        stores.addedTo(jvm.systems()),
        both(
            both(jvm.connections(), stores.connections),
            Requests.of(
                routes,
                endpoints,
                types.stream().collect(Collectors.toMap(CodeType::id, CodeType::module)))));
  }

  private static Optional<Source> parse(
      Repository repository, Selection.Chosen file, ResultCache memo) {
    DiagnosticLog findings = repository.findings();
    Language language = file.project().language;
    Optional<String> text = repository.text(file.path(), null);
    if (text.filter(
            own ->
                file.path().endsWith("js")
                    && own.lines().anyMatch(line -> line.length() > LONGEST_LINE_OF_SOURCE))
        .isPresent()) {
      findings.skipFile(file.path(), "vendored or bundled code");
      return Optional.empty();
    }
    try {
      Optional<Facts> facts =
          text.map(
              own ->
                  memo.recall(
                      new Text(own, file.path().substring(file.path().lastIndexOf('.') + 1)),
                      Facts.class,
                      asked -> language.read(asked.text(), asked.extension())));
      facts
          .filter(own -> own.faultyLine() > 0)
          .ifPresent(
              own ->
                  findings.failInPart(
                      file.path(),
                      own.faultyLine(),
                      "a syntax error, or syntax that the grammar does not know; the rest of the file was read"));
      return facts.map(own -> new Source(file.path(), file.project(), file.role(), own));
    } catch (Grammar.Unavailable e) {
      findings.failForWantOfParser(file.path(), language.title);
      return Optional.empty();
    }
  }

  private static <T> List<T> both(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
