package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.java.bind.BoundFile;
import dev.code2diagram.internal.analyzer.languages.java.bind.FileBinder;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.bind.TypeIndex;
import dev.code2diagram.internal.analyzer.languages.java.bytecode.CompiledClasses;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.lombok.LombokExpander;
import dev.code2diagram.internal.analyzer.languages.java.parse.JavaFileParser;
import dev.code2diagram.internal.analyzer.languages.kotlin.KotlinLanguage;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the Java and Kotlin files of a layout. A file that fails is reported and costs no other
 * file anything.
 */
public final class JavaLanguage {
  private JavaLanguage() {}

  /** All that a file's facts depend on. */
  private record Source(String text, String name) {}

  /**
   * {@code compiled} gives the classes that join the sources, given the names that those declare.
   */
  public static Extracted analyze(
      Repository repository,
      ProjectLayout layout,
      Function<Set<String>, List<ParsedFile>> compiled,
      List<Path> classpath,
      ResultCache memo,
      Progress progress) {
    if (classpath.isEmpty()) {
      return analyze(repository, layout, compiled, KnownLibraries::facts, memo, progress);
    }
    try (var libraries = new CompiledClasses(classpath, false)) {
      return analyze(
          repository,
          layout,
          compiled,
          name -> libraries.facts(name).or(() -> KnownLibraries.facts(name)),
          memo,
          progress);
    }
  }

  private static Extracted analyze(
      Repository repository,
      ProjectLayout layout,
      Function<Set<String>, List<ParsedFile>> compiled,
      Function<String, Optional<FileFacts>> libraries,
      ResultCache memo,
      Progress progress) {
    DiagnosticLog findings = repository.findings();
    progress.start("Reading sources", layout.files().size());
    Map<Boolean, List<SourceFile>> isKotlin =
        layout.files().stream().collect(Collectors.partitioningBy(SourceFile::isKotlin));
    List<SourceFile> kotlin = isKotlin.getOrDefault(true, List.of());
    List<ParsedFile> java =
        present(
            Workers.map(
                isKotlin.getOrDefault(false, List.of()),
                file -> {
                  Optional<ParsedFile> result =
                      findings.guarded(file.path(), () -> parse(repository, file, memo));
                  progress.step();
                  return result;
                }));

    List<ParsedFile> sources =
        kotlin.isEmpty()
            ? java
            : Stream.concat(
                    java.stream(),
                    KotlinLanguage.read(repository, kotlin, java, memo, progress).stream())
                .toList();
    Set<String> declared =
        sources.stream()
            .flatMap(
                file ->
                    file.facts().types().stream()
                        .map(
                            type ->
                                (file.facts().packageName() + "." + type.name())
                                    .replaceFirst("^\\.", "")))
            .collect(Collectors.toSet());
    List<ParsedFile> parsed =
        Stream.concat(sources.stream(), compiled.apply(declared).stream()).toList();

    progress.start("Binding names", parsed.size());
    TypeIndex index = Workers.deeply(() -> TypeIndex.of(parsed, layout, libraries, findings));
    List<BoundFile> bound =
        present(
            Workers.map(
                index.files(),
                file -> {
                  Optional<BoundFile> result =
                      findings.guarded(
                          file.source().path(), () -> Optional.of(FileBinder.bind(file, findings)));
                  progress.step();
                  return result;
                }));

    List<CodeType> types =
        bound.stream().flatMap(file -> file.types().stream()).map(BoundType::model).toList();
    Set<String> ids = types.stream().map(CodeType::id).collect(Collectors.toSet());
    List<Dependency> dependencies =
        bound.stream()
            .flatMap(file -> file.dependencies().stream())
            .filter(dependency -> ids.contains(dependency.to()))
            .toList();
    return new Extracted(
        parsed.size(),
        parsed.stream().mapToLong(file -> file.facts().lines()).sum(),
        bound.stream().map(BoundFile::counts).reduce(Coverage.Calls.NONE, Coverage.Calls::plus),
        packages(parsed),
        types,
        dependencies,
        bound.stream().flatMap(file -> file.calls().stream()).toList(),
        new Program(bound.stream().flatMap(file -> file.types().stream()).toList()));
  }

  private static Optional<ParsedFile> parse(
      Repository repository, SourceFile file, ResultCache memo) {
    return repository
        .text(file.path(), file.encoding())
        .flatMap(
            text -> {
              FileFacts facts =
                  memo.recall(
                      new Source(text, RepoPaths.name(file.path()).replaceFirst("\\.java$", "")),
                      FileFacts.class,
                      source -> JavaFileParser.parse(source.text(), source.name()));
              if (facts.types().isEmpty() && !facts.problems().isEmpty()) {
                FileFacts.Problem first = facts.problems().get(0);
                repository
                    .findings()
                    .fail(
                        file.path(),
                        first.line(),
                        first.message() + "; nothing in the file could be read");
                return Optional.empty();
              }
              facts
                  .problems()
                  .forEach(
                      problem ->
                          repository
                              .findings()
                              .failInPart(
                                  file.path(),
                                  problem.line(),
                                  problem.message() + "; the rest of the file was read"));
              return Optional.of(new ParsedFile(file, LombokExpander.expand(facts)));
            });
  }

  private static List<CodePackage> packages(List<ParsedFile> files) {
    Map<List<String>, CodePackage> packages = new HashMap<>();
    for (ParsedFile file : files) {
      var found =
          new CodePackage(
              file.facts().packageName(), file.source().module(), file.facts().packageSummary());
      packages.merge(
          List.of(found.name(), found.module()),
          found,
          (first, second) -> first.summary().isEmpty() ? second : first);
    }
    return List.copyOf(packages.values());
  }

  private static <T> List<T> present(List<Optional<T>> results) {
    return results.stream().flatMap(Optional::stream).toList();
  }
}
