package dev.code2diagram.internal.analyzer.languages;

import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.FileImports;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one front end found, or all of them together: the facts for the model, and the types with
 * their bodies for the recognisers.
 *
 * @param files the number of files that were read
 * @param calls the calls between the repository's methods, in languages where they are resolved
 * @param imports the imports from which the recognisers tell the libraries that a module uses
 * @param importsByFile every import from outside the repository, for the model
 */
public record LinkedCode(
    int files,
    long lines,
    Coverage.Calls callCounts,
    List<CodePackage> packages,
    List<BoundType> types,
    List<Dependency> dependencies,
    List<Call> calls,
    List<LibraryImport> imports,
    List<FileImports> importsByFile) {

  public static final LinkedCode NONE =
      new LinkedCode(
          0,
          0,
          Coverage.Calls.NONE,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  public LinkedCode plus(LinkedCode other) {
    if (files == 0 || other.files == 0) {
      return files == 0 ? other : this;
    }
    return new LinkedCode(
        files + other.files,
        lines + other.lines,
        callCounts.plus(other.callCounts),
        both(packages, other.packages),
        both(types, other.types),
        both(dependencies, other.dependencies),
        both(calls, other.calls),
        both(imports, other.imports),
        both(importsByFile, other.importsByFile));
  }

  /** Keeps one entry for each package of each module, preferring the first that has a summary. */
  public static List<CodePackage> distinctPackages(Stream<CodePackage> packages) {
    Map<List<String>, CodePackage> distinct = new HashMap<>();
    packages.forEachOrdered(
        found ->
            distinct.merge(
                List.of(found.name(), found.module()),
                found,
                (first, second) -> first.summary().isEmpty() ? second : first));
    return List.copyOf(distinct.values());
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
