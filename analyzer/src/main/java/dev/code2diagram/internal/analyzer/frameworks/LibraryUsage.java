package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.project.ProjectLayout;
import dev.code2diagram.internal.model.BuildModule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells which modules use a library: by importing or declaring it, or through a module that does.
 */
public final class LibraryUsage {
  private final ProjectLayout layout;
  private final Map<String, Set<String>> modulesByLibrary = new HashMap<>();
  private final Set<String> withLibraries = new HashSet<>();
  private final Map<String, List<String>> dependents = new HashMap<>();

  public LibraryUsage(ProjectLayout layout, Program program) {
    this.layout = layout;
    program.libraryImports().forEach(imported -> add(imported.name(), imported.type().module()));
    for (BuildModule module : layout.modules()) {
      // The group of a Maven artifact is usually the start of its packages.
      module.libraries().forEach(library -> add(library.name().replace(':', '.'), module.id()));
      module
          .dependsOn()
          .forEach(
              needed ->
                  dependents.computeIfAbsent(needed, key -> new ArrayList<>()).add(module.id()));
    }
  }

  /** Returns the ids of the modules that use any of these libraries. */
  public Set<String> modulesUsing(Libraries libraries) {
    List<BuildModule> candidates =
        libraries.platform().isEmpty() ? layout.modules() : layout.modulesOf(libraries.platform());
    Set<String> ofPlatform = candidates.stream().map(BuildModule::id).collect(Collectors.toSet());
    if (libraries.names().isEmpty()) {
      return ofPlatform;
    }
    Set<String> users = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>();
    modulesByLibrary.forEach(
        (name, modules) -> {
          if (libraries.include(name)) {
            modules.stream().filter(ofPlatform::contains).forEach(pending::add);
          }
        });
    // Code that names no library at all is an excerpt, and nothing rules any library out for it.
    candidates.stream()
        .map(BuildModule::id)
        .filter(id -> !withLibraries.contains(id))
        .forEach(users::add);
    if (!pending.isEmpty()) {
      // Nothing says what a module without a build file depends on, so it may be any other.
      candidates.stream()
          .filter(module -> module.buildFile().isEmpty())
          .forEach(module -> pending.add(module.id()));
    }
    Set<String> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      String module = pending.poll();
      if (reached.add(module)) {
        pending.addAll(dependents.getOrDefault(module, List.of()));
      }
    }
    users.addAll(reached);
    return users;
  }

  private void add(String library, String module) {
    if (!library.startsWith("java.")) {
      withLibraries.add(module);
    }
    modulesByLibrary.computeIfAbsent(library, key -> new HashSet<>()).add(module);
  }
}
