package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;

/**
 * A Maven module, a Gradle project, a Java module, or a folder of sources with no build file.
 *
 * @param path its folder; {@code .} for the repository's root
 * @param buildFile empty when it has none
 * @param title a name for people, where the build has one beside the id
 * @param dependsOn ids of the repository's modules that it declares outside test scope
 * @param libraries outside libraries that it declares outside test scope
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
    List<Library> libraries) {
  public BuildModule {
    sourceRoots = sourceRoots.stream().distinct().sorted().toList();
    dependsOn = dependsOn.stream().distinct().sorted().toList();
    libraries =
        libraries.stream()
            .distinct()
            .sorted(Comparator.comparing(Library::name).thenComparing(Library::version))
            .toList();
  }
}
