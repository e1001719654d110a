package dev.code2diagram.internal.analyzer.languages.java.bytecode;

import dev.code2diagram.internal.analyzer.files.ArchiveLimits;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.SourceRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the class files that are read: all of them if there are no sources, and else those whose
 * sources are generated or in a language that is not read.
 */
public final class CompiledClassSelector {
  private static final Pattern OTHER_JVM_SOURCE = Pattern.compile(".*\\.(scala|groovy|kt)");

  private CompiledClassSelector() {}

  /** Reads all classes of a jar, a war or a folder as one module. */
  public static List<ParsedFile> whole(Path target, String module, DiagnosticLog findings) {
    try (var classes = new CompiledClasses(List.of(target), true)) {
      classes.oversized.forEach(
          path ->
              findings.fail(
                  path, 0, "not read: larger than " + ArchiveLimits.MAX_CLASS_MIB + " MiB"));
      classes
          .unreadable()
          .forEach(
              path ->
                  findings.fail(
                      path,
                      0,
                      "not read: a damaged class file, or one that is not in its package's folder"));
      return classes.names().stream()
          .map(
              name ->
                  parsed(
                      classes,
                      name,
                      new SourceFile(
                          classes.pathOf(name), module, SourceRole.PRODUCTION, false, false, null)))
          .toList();
    }
  }

  /**
   * Returns the classes in the modules' build output whose source is in another language or
   * generated. A class whose source is gone is stale, and one whose source was read is never taken.
   */
  public static List<ParsedFile> withoutJavaSource(
      Repository repository,
      List<BuildModule> modules,
      Predicate<String> isWanted,
      Set<String> declared) {
    Map<String, List<String>> others =
        repository.paths().stream()
            .filter(path -> OTHER_JVM_SOURCE.matcher(path).matches())
            .collect(Collectors.groupingBy(RepoPaths::name));
    List<ParsedFile> files = new ArrayList<>();
    for (BuildModule module : modules) {
      String folder = module.path().equals(".") ? "" : module.path();
      List<Path> outputs = repository.classFolders(folder);
      List<String> generated = outputs.isEmpty() ? List.of() : repository.generatedSources(folder);
      if (!outputs.isEmpty() && (!generated.isEmpty() || !others.isEmpty())) {
        try (var classes = new CompiledClasses(outputs, true)) {
          for (String name : classes.names()) {
            String ending = "/" + name.replace('.', '/') + ".java";
            Stream<String> sources =
                Stream.concat(
                    others.getOrDefault(classes.sourceFileOf(name), List.of()).stream()
                        .filter(path -> RepoPaths.within(folder, path)),
                    generated.stream().filter(path -> path.endsWith(ending)));
            String path =
                sources
                    .filter(own -> !declared.contains(name) && isWanted.test(own))
                    .max(Comparator.comparing(own -> own.contains(RepoPaths.parent(ending))))
                    .orElse(null);
            if (path != null) {
              files.add(
                  parsed(
                      classes,
                      name,
                      new SourceFile(
                          path, module.id(), module.role(), false, path.endsWith(".java"), null)));
            }
          }
        }
      }
    }
    return files;
  }

  private static ParsedFile parsed(CompiledClasses classes, String name, SourceFile source) {
    return new ParsedFile(source, classes.facts(name).orElseThrow());
  }
}
