package dev.code2diagram.internal.analyzer;

import dev.code2diagram.internal.analyzer.behaviour.Behaviours;
import dev.code2diagram.internal.analyzer.files.ClassPath;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.java.Extracted;
import dev.code2diagram.internal.analyzer.languages.java.JavaLanguage;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.bytecode.CompiledClassSelector;
import dev.code2diagram.internal.analyzer.languages.java.parse.MethodFlowchartReader;
import dev.code2diagram.internal.analyzer.polyglot.Polyglot;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.analyzer.project.ProjectLayoutBuilder;
import dev.code2diagram.internal.analyzer.project.ReadmeDescriptions;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.analyzer.project.gradle.GradleReader;
import dev.code2diagram.internal.analyzer.project.maven.MavenReader;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a folder into a codebase without domains. Nothing in the folder is run or changed. */
public final class Analyzer {
  /** Where two tools build one folder, the first is believed. */
  private static final List<BuildReader> BUILD_READERS =
      List.of(new MavenReader(), new GradleReader());

  private Analyzer() {}

  /**
   * Reads a repository.
   *
   * @throws InputException when the folder is missing or holds no source that can be read
   */
  public static Codebase analyze(
      Path root,
      AnalysisOptions options,
      ResultCache memo,
      DiagnosticLog findings,
      Progress progress) {
    var filter = new PathFilter(options.includes(), options.excludes());
    Repository repository = Repository.open(root, options.outputMarker(), findings);
    List<Path> classpath = ClassPath.expand(options.classpath());
    boolean compiled = repository.isCompiled();
    if (compiled && !options.onlyFlow().isEmpty()) {
      throw new InputException(
          root
              + " holds only class files, whose calls are not read; name the folder of the sources");
    }
    ProjectLayout layout =
        compiled
            ? ProjectLayoutBuilder.ofCompiled(root)
            : ProjectLayoutBuilder.of(
                repository,
                BUILD_READERS.stream().flatMap(reader -> reader.read(repository).stream()).toList(),
                filter,
                options.includeTests());

    Predicate<String> isWanted = path -> filter.objection(path).isEmpty();
    Function<Set<String>, List<ParsedFile>> classes =
        declared ->
            compiled
                ? CompiledClassSelector.whole(root, layout.name(), findings).stream()
                    .filter(file -> isWanted.test(file.source().path()))
                    .toList()
                : CompiledClassSelector.withoutJavaSource(
                    repository, layout.modules(), isWanted, declared);
    Extracted java =
        JavaLanguage.analyze(
            repository,
            layout,
            classes,
            classpath,
            memo,
            layout.files().isEmpty() ? Progress.SILENT : progress);
    Optional<Polyglot> polyglot =
        Polyglot.read(
            repository, filter, options.includeTests(), !java.types().isEmpty(), memo, progress);
    if (java.types().isEmpty() && polyglot.isEmpty()) {
      throw new InputException(
          (compiled ? "no readable classes in " : "no sources to read in ") + root + why(findings));
    }

    if (java.types().isEmpty() && !options.onlyFlow().isEmpty()) {
      throw new InputException(
          "calls are followed in Java and Kotlin only, and " + root + " has neither");
    }
    progress.start("Following behaviour", 0);
    var resources = new ResourceFiles(repository, layout.modules(), options.excludes());
    Behaviour behaviour =
        Workers.deeply(
            () ->
                Behaviours.of(
                    java.program(),
                    java.calls(),
                    resources,
                    layout.modules(),
                    options.entryPoints(),
                    options.onlyFlow()));
    var codebase =
        new Codebase(
            layout.name(),
            layout.description(),
            new Coverage(java.files(), java.lines(), java.callCounts(), findings.skipped()),
            layout.modules(),
            GroupingOptions.AUTO,
            List.of(),
            List.of(),
            ReadmeDescriptions.definitions(repository, layout.modules(), java.packages()),
            java.packages(),
            java.types(),
            java.dependencies(),
            behaviour,
            findings.diagnostics());
    return polyglot
        .map(others -> Workers.deeply(() -> others.addTo(codebase, repository)))
        .orElse(codebase);
  }

  /** The decisions of one of the methods that {@link #analyze} found there. */
  public static ControlFlowGraph procedure(
      Path root, String outputMarker, Codebase codebase, String method) {
    Repository repository = Repository.open(root, outputMarker, new DiagnosticLog());
    return Workers.deeply(
        () ->
            codebase.types().stream()
                .filter(
                    type -> type.id().equals(Ids.owner(method)) && type.file().endsWith(".java"))
                .flatMap(
                    type ->
                        type.members().stream()
                            .filter(member -> member.id().equals(method))
                            .flatMap(
                                member ->
                                    repository
                                        .text(type.file(), null)
                                        .flatMap(source -> MethodFlowchartReader.of(source, member))
                                        .stream()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            method
                                + " has no body in Java sources, which alone are drawn as flowcharts")));
  }

  private static String why(DiagnosticLog findings) {
    List<String> reasons =
        Stream.concat(
                findings.skipped().stream()
                    .map(skipped -> skipped.amount() + " skipped: " + skipped.reason())
                    .sorted(),
                findings.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                    .sorted()
                    .limit(1)
                    .map(diagnostic -> diagnostic.place() + ": " + diagnostic.message()))
            .toList();
    return reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
  }
}
