package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.BuildModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells which modules end up in one program, from what the modules depend on. */
public final class ModuleRelations {
  private final Map<String, BuildModule> byId = new HashMap<>();
  private final Map<String, List<String>> closures = new ConcurrentHashMap<>();

  public ModuleRelations(List<BuildModule> modules) {
    modules.forEach(module -> byId.put(module.id(), module));
  }

  /** Returns a module's id, followed by those of all modules that it depends on, nearest first. */
  public List<String> withDependencies(String module) {
    return closures.computeIfAbsent(module, this::search);
  }

  /**
   * Tells whether two modules may share one class path, so that one can read the other's settings
   * and scripts. A module without code or without a build file may be shared with any other.
   */
  public boolean mayRunTogether(String first, String second) {
    return isShared(first)
        || isShared(second)
        || withDependencies(first).contains(second)
        || withDependencies(second).contains(first);
  }

  private boolean isShared(String id) {
    BuildModule module = byId.get(id);
    return module == null || module.sourceRoots().isEmpty() || module.buildFile().isEmpty();
  }

  private List<String> search(String start) {
    List<String> found = new ArrayList<>(List.of(start));
    Set<String> seen = new HashSet<>(found);
    for (int at = 0; at < found.size(); at++) {
      BuildModule module = byId.get(found.get(at));
      (module == null ? List.<String>of() : module.dependsOn())
          .stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }
}
