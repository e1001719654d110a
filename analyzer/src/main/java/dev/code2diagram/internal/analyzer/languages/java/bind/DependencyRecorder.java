package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.model.Dependency;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Records the types and library packages that one named class refers to, including the references
 * in its local and anonymous classes.
 */
final class DependencyRecorder {
  private final SourceClass from;
  private final Map<String, Integer> unresolved;
  private final Map<SourceClass, Evidence> evidence = new HashMap<>();
  private final Set<String> externalPackages = new TreeSet<>();

  private static final class Evidence {
    final Set<Dependency.Kind> kinds = EnumSet.noneOf(Dependency.Kind.class);
    int line = Integer.MAX_VALUE;
  }

  /**
   * Creates a recorder that adds each name it cannot resolve to {@code unresolved}, with the first
   * line that uses it.
   */
  DependencyRecorder(SourceClass from, Map<String, Integer> unresolved) {
    this.from = from;
    this.unresolved = unresolved;
  }

  void add(ClassSymbol target, Dependency.Kind kind, int line) {
    if (target instanceof SourceClass own && !own.file.isLibrary()) {
      if (own != from && !own.isLocal) {
        Evidence found = evidence.computeIfAbsent(own, key -> new Evidence());
        found.kinds.add(kind);
        found.line = Math.min(found.line, line);
      }
    } else if (!target.packageName().equals("java.lang")) {
      externalPackages.add(target.packageName());
    }
  }

  void add(NameResolution target, Dependency.Kind kind, int line, Scope scope) {
    if (target instanceof NameResolution.Found found) {
      add(found.type(), kind, line);
    } else if (target instanceof NameResolution.Library outside) {
      addUnresolved(outside.qualifiedName(), line, scope);
    } else if (target instanceof NameResolution.Unknown unknown) {
      addUnresolved(unknown.name(), line, scope);
    }
  }

  List<Dependency> dependencies() {
    String id = from.id();
    String file = from.file.source().path();
    List<Dependency> result = new ArrayList<>();
    evidence.forEach(
        (target, found) ->
            result.add(
                new Dependency(id, target.id(), List.copyOf(found.kinds), file, found.line)));
    return result;
  }

  List<String> externalPackages() {
    return List.copyOf(externalPackages);
  }

  /**
   * Records a use of a class that was not found. By convention, its package name ends before the
   * first segment that starts with a capital.
   */
  private void addUnresolved(String name, int line, Scope scope) {
    int start = 0;
    while (start >= 0 && start < name.length() && !Character.isUpperCase(name.charAt(start))) {
      start = name.indexOf('.', start) < 0 ? -1 : name.indexOf('.', start) + 1;
    }
    String packageName =
        start < 0
            ? name.substring(0, Math.max(0, name.lastIndexOf('.')))
            : name.substring(0, Math.max(0, start - 1));
    if (packageName.isEmpty()
        ? !scope.mayHideLibraryNames()
        : from.file.index().isOwnPackage(packageName)) {
      unresolved.merge(name, line, Math::min);
    } else if (!packageName.isEmpty()) {
      externalPackages.add(packageName);
    }
  }
}
