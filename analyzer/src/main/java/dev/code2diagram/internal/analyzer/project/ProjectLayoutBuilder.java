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
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins what build files declare with what is on disk. */
public final class ProjectLayoutBuilder {
  private static final Set<String> GENERATED = Set.of("generated", "gen");

  private ProjectLayoutBuilder() {}

  public static ProjectLayout of(
      Repository repository,
      List<DeclaredModule> declared,
      PathFilter filter,
      boolean includeTests) {
    Map<String, DeclaredModule> modules = new TreeMap<>();
    declared.forEach(module -> modules.putIfAbsent(module.folder, module));
    var javaModules = new ModuleInfoReader(repository);
    var sources =
        SourceSelection.select(
            repository, new SourceRoots(repository, modules), javaModules, filter, includeTests);
    javaModules.link();

    DeclaredModule root = modules.get("");
    String name = ProjectName.of(repository, root, sources.keySet());
    Map<String, String> ids = ids(modules.values(), name);
    Map<String, SourceRole> roles =
        SourceRoleClassifier.ofModules(
            modules,
            sources.values().stream()
                .filter(source -> source.role() == SourceRole.PRODUCTION)
                .map(source -> source.module().folder)
                .collect(Collectors.toSet()));
    Map<DeclaredModule, List<String>> usedRoots =
        sources.values().stream()
            .distinct()
            .collect(
                Collectors.groupingBy(
                    SourceRoots.Root::module,
                    Collectors.mapping(
                        source -> RepoPaths.display(source.folder()), Collectors.toList())));

    Map<DeclaredModule, BuildModule> result = new LinkedHashMap<>();
    Map<String, List<String>> dependsOn = new HashMap<>();
    Map<String, List<String>> testsDependOn = new HashMap<>();
    Set<String> undeclared = new HashSet<>();
    for (DeclaredModule module : modules.values()) {
      String id = Objects.requireNonNull(ids.get(module.folder));
      List<String> edges = idsOf(module.dependsOn, id, ids);
      dependsOn.put(id, edges);
      testsDependOn.put(id, idsOf(module.testsDependOn, id, ids));
      if (module.buildFile.isEmpty()) {
        undeclared.add(id);
      }
      result.put(
          module,
          new BuildModule(
              id,
              RepoPaths.display(module.folder),
              module.buildFile,
              module.title.equals(id) ? "" : module.title,
              SecretRedactor.without(module.description),
              roles.getOrDefault(module.folder, SourceRole.PRODUCTION),
              usedRoots.getOrDefault(module, List.of()),
              edges,
              module.libraries));
    }
    List<SourceFile> files = new ArrayList<>();
    sources.forEach(
        (path, source) ->
            files.add(
                sourceFile(path, source, Objects.requireNonNull(result.get(source.module())))));
    return new ProjectLayout(
        name,
        root == null ? "" : SecretRedactor.without(root.description),
        List.copyOf(result.values()),
        files,
        new ModuleGraph(dependsOn, testsDependOn, undeclared),
        javaModules.exports());
  }

  /** One module without sources. An archive's name is part of it, unlike a checkout's folder. */
  public static ProjectLayout ofCompiled(Path target) {
    String file = String.valueOf(target.getFileName());
    String name =
        file.matches("(?i).*\\.[jw]ar") ? file.replaceFirst("(-\\d.*)?\\.\\w+$", "") : "classes";
    var module =
        new BuildModule(
            name, ".", "", "", "", SourceRole.PRODUCTION, List.of(), List.of(), List.of());
    return new ProjectLayout(
        name,
        "",
        List.of(module),
        List.of(),
        new ModuleGraph(Map.of(), Map.of(), Set.of(name)),
        Map.of());
  }

  private static SourceFile sourceFile(String path, SourceRoots.Root root, BuildModule module) {
    boolean generated = !Collections.disjoint(GENERATED, Words.lowerCase(root.folder()));
    return new SourceFile(
        path,
        module.id(),
        root.role() == SourceRole.PRODUCTION ? module.role() : root.role(),
        root.role() == SourceRole.TEST,
        generated,
        root.module().encoding);
  }

  /** By folder. A name that several modules share gives way to the folder. */
  private static Map<String, String> ids(Collection<DeclaredModule> modules, String projectName) {
    Function<DeclaredModule, String> wanted =
        module ->
            !module.name.isEmpty()
                ? module.name
                : module.folder.isEmpty() ? projectName : RepoPaths.name(module.folder);
    Map<String, Long> uses =
        modules.stream().collect(Collectors.groupingBy(wanted, Collectors.counting()));
    Map<String, String> ids = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (DeclaredModule module : modules) {
      String id = wanted.apply(module);
      if (uses.getOrDefault(id, 0L) > 1) {
        id = RepoPaths.display(module.folder);
      }
      while (!taken.add(id)) {
        id = "./" + id;
      }
      ids.put(module.folder, id);
    }
    return ids;
  }

  private static List<String> idsOf(Set<String> folders, String self, Map<String, String> ids) {
    return folders.stream()
        .flatMap(folder -> Stream.ofNullable(ids.get(folder)))
        .filter(id -> !id.equals(self))
        .toList();
  }
}
