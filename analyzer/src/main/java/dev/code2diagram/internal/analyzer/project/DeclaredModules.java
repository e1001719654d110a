package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All declared modules, by platform and folder. A platform's build files are read when its first
 * source file is found, so that a stray {@code package.json} in a Java project costs nothing.
 */
final class DeclaredModules {
  private final Repository repository;
  private final List<BuildReader> readers;
  private final Map<String, Map<String, DeclaredModule>> byPlatform = new HashMap<>();

  DeclaredModules(Repository repository, List<BuildReader> readers) {
    this.repository = repository;
    this.readers = readers;
  }

  /** Returns the Java and Kotlin modules by folder. Callers add those that have no build file. */
  Map<String, DeclaredModule> onJvm() {
    return of(DeclaredModule.JVM);
  }

  /** Returns the nearest module around a file, or else one at the root that has no build file. */
  DeclaredModule around(String file, String platform) {
    Map<String, DeclaredModule> modules = of(platform);
    for (String folder = RepoPaths.parent(file);
        !folder.isEmpty();
        folder = RepoPaths.parent(folder)) {
      DeclaredModule module = modules.get(folder);
      if (module != null) {
        return module;
      }
    }
    return modules.computeIfAbsent("", root -> new DeclaredModule(platform, "", "", ""));
  }

  /** Returns the ids of the modules in these folders that share a platform with the given one. */
  List<String> idsOf(Set<String> folders, DeclaredModule dependent) {
    return folders.stream()
        .flatMap(folder -> Stream.ofNullable(of(dependent.platform).get(folder)))
        .map(DeclaredModule::id)
        .filter(id -> !id.isEmpty() && !id.equals(dependent.id))
        .toList();
  }

  private Map<String, DeclaredModule> of(String platform) {
    return byPlatform.computeIfAbsent(platform, this::read);
  }

  private Map<String, DeclaredModule> read(String platform) {
    Map<String, DeclaredModule> modules = new TreeMap<>();
    for (BuildReader reader : readers) {
      if (reader.platform().equals(platform)) {
        reader.read(repository).forEach(module -> modules.putIfAbsent(module.folder, module));
      }
    }
    SourceRoleClassifier.guessRoles(modules.values());
    return modules;
  }
}
