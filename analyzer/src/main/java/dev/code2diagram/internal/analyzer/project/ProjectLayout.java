package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.BuildModule;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A repository's modules, and the source files to read in all languages.
 *
 * @param declarations what the build file says of each module, by the module's id
 * @param exportsByJavaModule the packages that each {@code module-info.java} exports
 */
public record ProjectLayout(
    String name,
    String description,
    List<BuildModule> modules,
    Map<String, DeclaredModule> declarations,
    List<SourceFile> files,
    ModuleGraph graph,
    Map<String, List<String>> exportsByJavaModule) {

  /** Returns the files of one platform, such as all TypeScript and JavaScript files. */
  public List<SourceFile> filesOf(String platform) {
    return files.stream().filter(file -> platformOf(file.module()).equals(platform)).toList();
  }

  public List<BuildModule> modulesOf(String platform) {
    return modules.stream().filter(module -> platformOf(module.id()).equals(platform)).toList();
  }

  public DeclaredModule declaration(String moduleId) {
    return Objects.requireNonNull(declarations.get(moduleId));
  }

  private String platformOf(String moduleId) {
    return declaration(moduleId).platform;
  }
}
