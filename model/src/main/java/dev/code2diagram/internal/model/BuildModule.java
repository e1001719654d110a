package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;

/**
 * A Maven module, a Gradle project, a Java module, or a folder of sources with no build file.
 *
 * @param path the module's folder, or {@code .} for the repository's root
 * @param buildFile the path of the build file, or empty if the module has none
 * @param title a display name, if the build gives one besides the id
 * @param dependsOn the ids of the repository's modules that this one depends on outside test scope
 * @param libraries the external libraries that the module declares outside test scope
 * @param platforms the parent POM, bills of materials and framework plugins from outside the
 *     repository that its build file names, and that set the versions of its libraries
 */
public record BuildModule(
    String id,
    String path,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String buildFile,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String title,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String description,
    SourceRole role,
    List<String> sourceRoots,
    List<String> dependsOn,
    List<Library> libraries,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Library> platforms) {
  public BuildModule {
    sourceRoots = sourceRoots.stream().distinct().sorted().toList();
    dependsOn = dependsOn.stream().distinct().sorted().toList();
    libraries = sorted(libraries);
    platforms = sorted(platforms);
  }

  /** Creates a module that names no platform. */
  public BuildModule(
      String id,
      String path,
      String buildFile,
      String title,
      String description,
      SourceRole role,
      List<String> sourceRoots,
      List<String> dependsOn,
      List<Library> libraries) {
    this(
        id,
        path,
        buildFile,
        title,
        description,
        role,
        sourceRoots,
        dependsOn,
        libraries,
        List.of());
  }

  private static List<Library> sorted(List<Library> libraries) {
    return libraries.stream()
        .distinct()
        .sorted(Comparator.comparing(Library::name).thenComparing(Library::version))
        .toList();
  }
}
