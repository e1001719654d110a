package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;

/** Combines what the build files declare with what is on disk into a {@link ProjectLayout}. */
public final class ProjectLayoutBuilder {
  private static final Set<String> GENERATED_FOLDER_WORDS = Set.of("generated", "gen");

  private ProjectLayoutBuilder() {}

  /**
   * Finds the modules and source files. Where two tools build one folder, the first is believed.
   */
  public static ProjectLayout of(
      Repository repository, List<BuildReader> readers, PathFilter filter, boolean includeTests) {
    var declared = new DeclaredModules(repository, readers);
    var moduleInfos = new ModuleInfoReader(repository);
    SortedMap<String, SourceRoot> sources =
        new SourceSelection(repository, declared, moduleInfos, filter, includeTests).select();
    moduleInfos.link();
    SourceRoleClassifier.settleRoles(repository, declared.onJvm(), sources);

    // A Maven or Gradle module without code still structures the build. Other manifests without
    // code are only there for tools.
    Set<DeclaredModule> modules = new LinkedHashSet<>(declared.onJvm().values());
    sources.values().forEach(root -> modules.add(root.module()));
    var project = new ProjectName(repository, declared.onJvm().get(""), sources);
    String name = project.name();
    ModuleIds.assign(modules, sources.values(), name);

    Map<DeclaredModule, Set<String>> rootFolders = new HashMap<>();
    List<SourceFile> files = new ArrayList<>();
    sources.forEach(
        (path, root) -> {
          rootFolders
              .computeIfAbsent(root.module(), key -> new TreeSet<>())
              .add(RepoPaths.display(root.folder()));
          files.add(sourceFile(path, root));
        });

    List<BuildModule> described = new ArrayList<>();
    Map<String, DeclaredModule> declarations = new HashMap<>();
    Map<String, List<String>> dependsOn = new HashMap<>();
    Map<String, List<String>> testsDependOn = new HashMap<>();
    Set<String> withoutBuildFile = new HashSet<>();
    for (DeclaredModule module : modules) {
      List<String> dependencies = declared.idsOf(module.dependsOn, module);
      described.add(describe(module, rootFolders.getOrDefault(module, Set.of()), dependencies));
      declarations.put(module.id, module);
      dependsOn.put(module.id, dependencies);
      testsDependOn.put(module.id, declared.idsOf(module.testsDependOn, module));
      if (module.buildFile.isEmpty()) {
        withoutBuildFile.add(module.id);
      }
    }
    return new ProjectLayout(
        ProjectTitle.of(repository, name, dependsOn.keySet()),
        SecretRedactor.redact(project.description()),
        described,
        declarations,
        files,
        new ModuleGraph(dependsOn, testsDependOn, withoutBuildFile),
        moduleInfos.exports());
  }

  /**
   * Describes a jar, a war or a folder of classes as one module without sources. An archive's file
   * name becomes the project's name; a folder's name does not, since it differs between checkouts.
   */
  public static ProjectLayout ofCompiled(Path target) {
    String file = String.valueOf(target.getFileName());
    String name =
        file.matches("(?i).*\\.[jw]ar") ? file.replaceFirst("(-\\d.*)?\\.\\w+$", "") : "classes";
    var module = new DeclaredModule(name, "", "");
    module.id = name;
    return new ProjectLayout(
        name,
        "",
        List.of(describe(module, Set.of(), List.of())),
        Map.of(name, module),
        List.of(),
        new ModuleGraph(Map.of(), Map.of(), Set.of(name)),
        Map.of());
  }

  private static BuildModule describe(
      DeclaredModule module, Set<String> sourceRoots, List<String> dependsOn) {
    return new BuildModule(
        module.id,
        RepoPaths.display(module.folder),
        module.buildFile,
        module.title.equals(module.id) ? "" : module.title,
        SecretRedactor.redact(module.description),
        module.role,
        List.copyOf(sourceRoots),
        dependsOn,
        module.libraries,
        module.platforms);
  }

  private static SourceFile sourceFile(String path, SourceRoot root) {
    DeclaredModule module = root.module();
    boolean generated =
        module.isOnJvm()
            && !Collections.disjoint(GENERATED_FOLDER_WORDS, Words.lowerCase(root.folder()));
    return new SourceFile(
        path,
        module.id,
        root.role() == SourceRole.PRODUCTION ? module.role : root.role(),
        root.role() == SourceRole.TEST,
        generated,
        module.encoding);
  }
}
