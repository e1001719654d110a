package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.model.Dependency;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What one named class mentions, its local and anonymous classes included. */
final class DependencyRecorder {
  private final SourceClass from;
  private final Map<String, Integer> unresolved;
  private final Map<SourceClass, Evidence> evidence = new HashMap<>();
  private final Set<String> outsidePackages = new TreeSet<>();

  private static final class Evidence {
    final Set<Dependency.Kind> kinds = EnumSet.noneOf(Dependency.Kind.class);
    int line = Integer.MAX_VALUE;
  }

  /** Names that nothing explains go into {@code unresolved}, each with its first line. */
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
      outsidePackages.add(target.packageName());
    }
  }

  void add(NameResolution target, Dependency.Kind kind, int line, Scope scope) {
    if (target instanceof NameResolution.Found found) {
      add(found.type(), kind, line);
    } else if (target instanceof NameResolution.Outside outside) {
      addAbsent(outside.qualifiedName(), line, scope);
    } else if (target instanceof NameResolution.Unknown unknown) {
      addAbsent(unknown.name(), line, scope);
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

  List<String> outsidePackages() {
    return List.copyOf(outsidePackages);
  }

  /** Without the class, only convention tells where its package ends: at the first capital. */
  private void addAbsent(String name, int line, Scope scope) {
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
      outsidePackages.add(packageName);
    }
  }
}
