package dev.code2diagram.internal.analyzer;

import dev.code2diagram.internal.analyzer.behaviour.BehaviourAnalysis;
import dev.code2diagram.internal.analyzer.files.ClassPath;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.FrontEnd;
import dev.code2diagram.internal.analyzer.languages.LinkedCode;
import dev.code2diagram.internal.analyzer.languages.display.TreeFlowchartReader;
import dev.code2diagram.internal.analyzer.languages.go.GoFrontEnd;
import dev.code2diagram.internal.analyzer.languages.java.JvmFrontEnd;
import dev.code2diagram.internal.analyzer.languages.java.parse.MethodFlowchartReader;
import dev.code2diagram.internal.analyzer.languages.python.PythonFrontEnd;
import dev.code2diagram.internal.analyzer.languages.rust.RustFrontEnd;
import dev.code2diagram.internal.analyzer.languages.typescript.TypeScriptFrontEnd;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.analyzer.project.ProjectLayoutBuilder;
import dev.code2diagram.internal.analyzer.project.ReadmeDescriptions;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import dev.code2diagram.internal.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a repository into a codebase without domains. Nothing in the repository is run or changed.
 */
public final class Analyzer {
  /**
   * The languages that are read. A new one is a package with a front end, a line here, and a row in
   * the model's {@code Language}.
   */
  private static final List<FrontEnd> FRONT_ENDS =
      List.of(
          new JvmFrontEnd(),
          new TypeScriptFrontEnd(),
          new PythonFrontEnd(),
          new GoFrontEnd(),
          new RustFrontEnd());

  private Analyzer() {}

  /**
   * Runs the stages of the analysis: discover, parse and link, recognise, connect.
   *
   * @throws InputException if the repository holds no source that can be read
   */
  public static Codebase analyze(
      Repository repository, AnalysisOptions options, ResultCache cache, Progress progress) {
    var filter = new PathFilter(options.includes(), options.excludes());
    List<Path> classpath = ClassPath.expand(options.classpath());
    ProjectLayout layout = discover(repository, filter, options);

    var input = new FrontEnd.Input(repository, layout, filter, classpath, cache, progress);
    LinkedCode code = LinkedCode.NONE;
    Set<String> takenIds = new HashSet<>();
    for (FrontEnd frontEnd : FRONT_ENDS) {
      code = code.plus(frontEnd.read(input, takenIds));
    }
    requireSources(repository, code);

    progress.start("Following behaviour", 0);
    var resources = new ResourceFiles(repository, layout.modules(), options.excludes());
    BehaviourAnalysis.Result found =
        new BehaviourAnalysis(code, layout, resources, options.entryPoints(), options.onlyFlow())
            .run();

    List<ReadmeDescription> descriptions =
        ReadmeDescriptions.of(repository, layout.modules(), code.packages());
    DiagnosticLog log = repository.diagnostics();
    return new Codebase(
        layout.name(),
        layout.description(),
        new Coverage(code.files(), code.lines(), code.callCounts(), log.skipped()),
        layout.modules(),
        GroupingOptions.AUTO,
        List.of(),
        List.of(),
        descriptions,
        code.packages(),
        found.types(),
        code.dependencies(),
        code.importsByFile().stream().filter(file -> !file.names().isEmpty()).toList(),
        found.behaviour(),
        log.diagnostics());
  }

  /** Reads the branches and loops of a method that {@link #analyze} found, for a flowchart. */
  public static ControlFlowGraph controlFlow(
      Repository repository, Codebase codebase, String method) {
    for (CodeType type : codebase.types()) {
      for (Member member : type.members()) {
        String file = member.file().isEmpty() ? type.file() : member.file();
        if (member.id().equals(method) && Language.isSource(file)) {
          String source = repository.text(file, null).orElse("");
          Optional<ControlFlowGraph> graph =
              Workers.runWithLargeStack(
                  () ->
                      file.endsWith(".java")
                          ? MethodFlowchartReader.of(source, member)
                          : TreeFlowchartReader.of(file, source, member));
          if (graph.isPresent()) {
            return graph.get();
          }
        }
      }
    }
    throw new InputException(method + " has no body in the sources, so it has no flowchart");
  }

  private static ProjectLayout discover(
      Repository repository, PathFilter filter, AnalysisOptions options) {
    if (!repository.isCompiled()) {
      List<BuildReader> readers =
          FRONT_ENDS.stream().flatMap(frontEnd -> frontEnd.buildReaders().stream()).toList();
      return ProjectLayoutBuilder.of(repository, readers, filter, options.includeTests());
    } else if (!options.onlyFlow().isEmpty()) {
      throw new InputException(
          repository.root()
              + " holds only class files, whose calls are not read; name the folder of the sources");
    }
    return ProjectLayoutBuilder.ofCompiled(repository.root());
  }

  private static void requireSources(Repository repository, LinkedCode code) {
    if (code.types().isEmpty()) {
      String problem =
          repository.isCompiled() ? "no readable classes in " : "no sources to read in ";
      throw new InputException(problem + repository.root() + reasonsIn(repository.diagnostics()));
    }
  }

  /**
   * Returns what was skipped and the first error, in parentheses, to explain why nothing was read.
   */
  private static String reasonsIn(DiagnosticLog log) {
    List<String> reasons = new ArrayList<>();
    log.skipped()
        .forEach(skipped -> reasons.add(skipped.amount() + " skipped: " + skipped.reason()));
    Collections.sort(reasons);
    log.diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .sorted()
        .limit(1)
        .forEach(error -> reasons.add(error.place() + ": " + error.message()));
    return reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
  }
}
