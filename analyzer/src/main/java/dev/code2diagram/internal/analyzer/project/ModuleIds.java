package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives every module an id that is unique in the repository. Users write these ids into their
 * configuration and baselines, so the rules must not change between releases.
 */
final class ModuleIds {
  private final Set<String> taken = new HashSet<>();
  private final String projectName;

  private ModuleIds(String projectName) {
    this.projectName = projectName;
  }

  /** Sets each module's id, and removes from the set those modules that another one stands for. */
  static void assign(
      Set<DeclaredModule> modules, Collection<SourceRoot> sources, String projectName) {
    Set<DeclaredModule> jvmWithCode =
        sources.stream()
            .map(SourceRoot::module)
            .filter(DeclaredModule::isOnJvm)
            .collect(Collectors.toSet());
    List<DeclaredModule> packages = modules.stream().filter(module -> !module.isOnJvm()).toList();
    if (jvmWithCode.isEmpty() && !packages.isEmpty()) {
      modules.removeIf(module -> module.isOnJvm() && module.buildFile.isEmpty());
    }
    var ids = new ModuleIds(projectName);
    ids.assignOnJvm(modules.stream().filter(DeclaredModule::isOnJvm).toList());
    packages.forEach(module -> replaceWrapper(module, modules, jvmWithCode));

    // A name goes to the module with the best claim: one that declares it, and then the outermost.
    packages.stream()
        .filter(module -> module.id.isEmpty())
        .sorted(
            Comparator.comparing((DeclaredModule module) -> module.name.isEmpty())
                .thenComparing(module -> RepoPaths.segments(module.folder).size()))
        .forEachOrdered(module -> ids.assignToPackage(module, !jvmWithCode.isEmpty()));
  }

  /** Modules that share a name are known by their folders instead. */
  private void assignOnJvm(List<DeclaredModule> modules) {
    Map<String, Long> claims =
        modules.stream().collect(Collectors.groupingBy(this::jvmName, Collectors.counting()));
    for (DeclaredModule module : modules) {
      String name = jvmName(module);
      module.id = claims.getOrDefault(name, 0L) > 1 ? RepoPaths.display(module.folder) : name;
      while (!taken.add(module.id)) {
        module.id = "./" + module.id;
      }
    }
  }

  private String jvmName(DeclaredModule module) {
    if (!module.name.isEmpty()) {
      return module.name;
    }
    return module.folder.isEmpty() ? projectName : RepoPaths.name(module.folder);
  }

  /**
   * A Maven or Gradle module without code, in the folder of an npm package or the like, is only
   * there to run that package's build. The package takes its place and its id.
   */
  private static void replaceWrapper(
      DeclaredModule wrapped, Set<DeclaredModule> modules, Set<DeclaredModule> withCode) {
    List<DeclaredModule> onJvm = modules.stream().filter(DeclaredModule::isOnJvm).toList();
    if (wrapped.folder.isEmpty()
        || onJvm.stream().anyMatch(inner -> inner.folder.startsWith(wrapped.folder + "/"))) {
      return;
    }
    for (DeclaredModule wrapper : onJvm) {
      if (wrapper.folder.equals(wrapped.folder) && !withCode.contains(wrapper)) {
        wrapped.id = wrapper.id;
        modules.remove(wrapper);
      }
    }
  }

  private void assignToPackage(DeclaredModule module, boolean hasJvmCode) {
    boolean isScript = module.platform.equals(Language.JAVASCRIPT.traits().platform());
    String folderName = RepoPaths.name(module.folder);
    String id = ProjectName.shortName(module.name);
    if (id.isEmpty()) {
      id =
          module.folder.isEmpty()
              ? Words.slug(projectName).replaceFirst("^$", ProjectName.UNKNOWN)
              : folderName;
    }
    if (isScript && module.folder.isEmpty() && hasJvmCode) {
      id = "frontend";
    } else if (taken.contains(id) && !module.folder.isEmpty() && !taken.contains(folderName)) {
      id = folderName;
    } else if (taken.contains(id)) {
      id += isScript ? "-js" : "-" + module.platform.toLowerCase(Locale.ROOT);
    }
    module.id = Words.unique(id, taken);
  }
}
