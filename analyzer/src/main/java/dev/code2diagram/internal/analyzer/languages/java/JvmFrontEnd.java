package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.FrontEnd;
import dev.code2diagram.internal.analyzer.languages.LinkedCode;
import dev.code2diagram.internal.analyzer.languages.java.bind.BoundFile;
import dev.code2diagram.internal.analyzer.languages.java.bind.FileBinder;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.bind.TypeIndex;
import dev.code2diagram.internal.analyzer.languages.java.bytecode.CompiledClassSelector;
import dev.code2diagram.internal.analyzer.languages.java.bytecode.CompiledClasses;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.lombok.LombokExpander;
import dev.code2diagram.internal.analyzer.languages.java.parse.JavaFileParser;
import dev.code2diagram.internal.analyzer.languages.kotlin.KotlinSources;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.analyzer.project.gradle.GradleReader;
import dev.code2diagram.internal.analyzer.project.maven.MavenReader;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Reads Java, Kotlin and class files, and binds their names in one index, as they can use each
 * other.
 */
public final class JvmFrontEnd implements FrontEnd {
  /** Everything that a Java file's facts depend on, and so their key in the cache. */
  private record SourceText(String text, String name) {}

  @Override
  public String platform() {
    return DeclaredModule.JVM;
  }

  @Override
  public List<BuildReader> buildReaders() {
    return List.of(new MavenReader(), new GradleReader());
  }

  @Override
  public LinkedCode read(Input input, Set<String> takenIds) {
    List<SourceFile> files = input.layout().filesOf(platform());
    Progress progress = files.isEmpty() ? Progress.SILENT : input.progress();
    progress.start("Reading sources", files.size());
    List<ParsedFile> parsed = parse(input, files);
    parsed.addAll(compiledClasses(input, parsed));
    if (parsed.isEmpty()) {
      return LinkedCode.NONE;
    }
    progress.start("Binding names", parsed.size());
    LinkedCode code;
    if (input.classpath().isEmpty()) {
      code = bind(input, parsed, KnownLibraries::facts, progress);
    } else {
      try (var libraries = new CompiledClasses(input.classpath(), false)) {
        code =
            bind(
                input,
                parsed,
                name -> libraries.facts(name).or(() -> KnownLibraries.facts(name)),
                progress);
      }
    }
    code.types().forEach(type -> takenIds.add(type.id()));
    return code;
  }

  private static List<ParsedFile> parse(Input input, List<SourceFile> files) {
    DiagnosticLog log = input.repository().diagnostics();
    List<SourceFile> java = files.stream().filter(file -> !file.isKotlin()).toList();
    List<SourceFile> kotlin = files.stream().filter(SourceFile::isKotlin).toList();
    List<ParsedFile> parsed =
        eachOnAllCores(
            java, input.progress(), file -> log.guarded(file.path(), () -> parseJava(input, file)));
    if (!kotlin.isEmpty()) {
      parsed.addAll(
          KotlinSources.read(
              input.repository(), kotlin, List.copyOf(parsed), input.cache(), input.progress()));
    }
    return parsed;
  }

  private static Optional<ParsedFile> parseJava(Input input, SourceFile file) {
    String text = input.repository().text(file.path(), file.encoding()).orElse(null);
    if (text == null) {
      return Optional.empty();
    }
    var source = new SourceText(text, RepoPaths.name(file.path()).replaceFirst("\\.java$", ""));
    FileFacts facts =
        input
            .cache()
            .getOrCompute(
                source, FileFacts.class, key -> JavaFileParser.parse(key.text(), key.name()));
    DiagnosticLog log = input.repository().diagnostics();
    for (FileFacts.Problem problem : facts.problems()) {
      if (facts.types().isEmpty()) {
        log.fail(
            file.path(), problem.line(), problem.message() + "; nothing in the file could be read");
        return Optional.empty();
      }
      log.failInPart(
          file.path(), problem.line(), problem.message() + "; the rest of the file was read");
    }
    return Optional.of(new ParsedFile(file, LombokExpander.expand(facts)));
  }

  /**
   * Returns all classes of an archive, or those in a build's output whose sources were not read.
   */
  private List<ParsedFile> compiledClasses(Input input, List<ParsedFile> sources) {
    Repository repository = input.repository();
    Predicate<String> isWanted = path -> input.filter().exclusionReason(path).isEmpty();
    if (repository.isCompiled()) {
      return CompiledClassSelector.whole(
              repository.root(), input.layout().name(), repository.diagnostics())
          .stream()
          .filter(file -> isWanted.test(file.source().path()))
          .toList();
    }
    Set<String> declared = new HashSet<>();
    for (ParsedFile file : sources) {
      String prefix = file.facts().packageName().isEmpty() ? "" : file.facts().packageName() + ".";
      file.facts().types().forEach(type -> declared.add(prefix + type.name()));
    }
    return CompiledClassSelector.withoutJavaSource(
        repository, input.layout().modulesOf(platform()), isWanted, declared);
  }

  private static LinkedCode bind(
      Input input,
      List<ParsedFile> parsed,
      Function<String, Optional<FileFacts>> libraries,
      Progress progress) {
    DiagnosticLog log = input.repository().diagnostics();
    TypeIndex index =
        Workers.runWithLargeStack(() -> TypeIndex.of(parsed, input.layout(), libraries, log));
    List<BoundFile> bound =
        eachOnAllCores(
            index.files(),
            progress,
            file ->
                log.guarded(file.source().path(), () -> Optional.of(FileBinder.bind(file, log))));
    List<BoundType> types = bound.stream().flatMap(file -> file.types().stream()).toList();
    Set<String> ids = types.stream().map(BoundType::id).collect(Collectors.toSet());
    return new LinkedCode(
        parsed.size(),
        parsed.stream().mapToLong(file -> file.facts().lines()).sum(),
        bound.stream().map(BoundFile::counts).reduce(Coverage.Calls.NONE, Coverage.Calls::plus),
        LinkedCode.distinctPackages(parsed.stream().map(JvmFrontEnd::packageOf)),
        types,
        bound.stream()
            .flatMap(file -> file.dependencies().stream())
            .filter(found -> ids.contains(found.to()))
            .toList(),
        bound.stream().flatMap(file -> file.calls().stream()).toList(),
        JvmLibraryImports.of(parsed, types),
        JvmFileImports.of(parsed, types));
  }

  private static CodePackage packageOf(ParsedFile file) {
    return new CodePackage(
        file.facts().packageName(), file.source().module(), file.facts().packageSummary());
  }

  private static <T, R> List<R> eachOnAllCores(
      List<T> items, Progress progress, Function<T, Optional<R>> work) {
    List<Optional<R>> results =
        Workers.map(
            items,
            item -> {
              Optional<R> result = work.apply(item);
              progress.step();
              return result;
            });
    return results.stream()
        .flatMap(Optional::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
