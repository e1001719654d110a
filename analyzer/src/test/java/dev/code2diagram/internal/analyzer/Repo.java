package dev.code2diagram.internal.analyzer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Progress;
import dev.code2diagram.internal.support.ResultCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A repository that a test writes to disk. */
final class Repo {
  final Path root;
  List<Path> classpath = List.of();
  String onlyFlow = "";

  Repo(Path root) {
    this.root = root;
  }

  static Path fixture(String name) {
    return Path.of(System.getProperty("code2diagram.home"), "fixtures", name);
  }

  Repo file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  Repo file(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.write(root.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes {@code a.b.C} below a source root, with its package declaration on line 1. */
  Repo type(String sourceRoot, String name, String source) {
    return file(
        sourceRoot + "/" + name.replace('.', '/') + ".java",
        "package " + name.substring(0, name.lastIndexOf('.')) + "; " + source);
  }

  Repo type(String name, String source) {
    return type("src/main/java", name, source);
  }

  /** An empty public class. */
  Repo plain(String sourceRoot, String name) {
    return type(
        sourceRoot, name, "public class " + name.substring(name.lastIndexOf('.') + 1) + " {}");
  }

  Repo pom(String folder, String artifact, String body) {
    return file(
        folder + "/pom.xml",
        "<project><groupId>g</groupId><artifactId>"
            + artifact
            + "</artifactId>"
            + body
            + "</project>");
  }

  static String needs(String... artifacts) {
    return Stream.of(artifacts)
        .map(
            artifact ->
                "<dependency><groupId>g</groupId><artifactId>"
                    + artifact
                    + "</artifactId></dependency>")
        .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
  }

  Result analyze() {
    return analyze(List.of(), List.of(), false);
  }

  Result analyze(List<String> includes, List<String> excludes, boolean tests) {
    return new Result(
        Analyzer.analyze(
            Repository.open(root, ".output-marker", new DiagnosticLog()),
            new AnalysisOptions(includes, excludes, tests, classpath, List.of(), onlyFlow),
            ResultCache.NONE,
            Progress.SILENT));
  }

  /** A codebase as short strings, for assertions. */
  record Result(Codebase codebase) {
    List<String> types() {
      return codebase.types().stream().map(CodeType::id).toList();
    }

    CodeType type(String id) {
      return codebase.types().stream()
          .filter(type -> type.id().equals(id))
          .findFirst()
          .orElseThrow();
    }

    List<String> dependencies() {
      return codebase.dependencies().stream()
          .map(dependency -> dependency.from() + " > " + dependency.to())
          .toList();
    }

    Behaviour behaviour() {
      return codebase.behaviour();
    }

    /** As {@link Javac#calls}. */
    List<String> calls() {
      return behaviour().calls().stream()
          .filter(call -> !call.to().contains("<init>"))
          .map(call -> Ids.owner(call.from()) + ":" + call.line() + " " + call.to())
          .distinct()
          .toList();
    }

    List<String> routes() {
      return behaviour().endpoints().stream()
          .map(endpoint -> endpoint.route() + " " + Ids.shortName(endpoint.handler()))
          .toList();
    }

    /** Each step of a flow, indented by its depth. */
    List<String> flow(String title) {
      return behaviour().flows().stream()
          .filter(flow -> flow.title().equals(title))
          .findFirst()
          .orElseThrow()
          .steps()
          .stream()
          .map(
              step ->
                  " ".repeat(step.depth())
                      + Stream.concat(
                              step.blocks().stream().map(block -> "[" + block.label() + "]"),
                              Stream.of(
                                  English.word(step.kind()),
                                  Ids.shortName(step.to()),
                                  step.detail(),
                                  step.note()))
                          .filter(part -> !part.isEmpty())
                          .collect(Collectors.joining(" ")))
          .toList();
    }

    /** Each as {@code table columns relations}, with keys marked. */
    List<String> tables() {
      return behaviour().entities().stream()
          .map(
              entity ->
                  entity.table()
                      + " "
                      + entity.columns().stream()
                          .map(column -> column.name() + (column.primaryKey() ? "*" : ""))
                          .toList()
                      + entity.relations().stream()
                          .map(
                              relation ->
                                  " " + English.word(relation.cardinality()) + " " + relation.to())
                          .collect(Collectors.joining()))
          .toList();
    }

    /** Each as {@code id path [dependsOn]}. */
    List<String> modules() {
      return codebase.modules().stream()
          .map(module -> module.id() + " " + module.path() + " " + module.dependsOn())
          .toList();
    }

    BuildModule module(String id) {
      return codebase.modules().stream()
          .filter(module -> module.id().equals(id))
          .findFirst()
          .orElseThrow();
    }

    List<String> diagnostics() {
      return codebase.diagnostics().stream()
          .map(
              found -> English.word(found.severity()) + " " + found.place() + " " + found.message())
          .toList();
    }

    List<String> skipped() {
      return codebase.coverage().skipped().stream()
          .map(skipped -> skipped.amount() + ": " + skipped.reason())
          .toList();
    }
  }
}
