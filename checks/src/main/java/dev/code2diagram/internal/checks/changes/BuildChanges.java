package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the modules, platforms and libraries that differ between two versions of a codebase. */
final class BuildChanges {
  private BuildChanges() {}

  static List<Change> of(Codebase before, Codebase after) {
    List<Change> changes = new ArrayList<>();
    Map<String, String> newIds = newIds(before, after);
    ListDifference<BuildModule> modules = modules(before, after);
    modules.added().forEach(module -> changes.add(change(Verb.ADDED, module, "")));
    modules.removed().forEach(module -> changes.add(change(Verb.REMOVED, module, "")));
    modules.forBoth(
        (old, now) -> {
          if (!old.path().equals(now.path())) {
            changes.add(change(Verb.MOVED, now, "from " + old.path() + " to " + now.path()));
          }
          // A new id for the root module is a rename only in Maven. Other root modules are named
          // after a README or a git remote, which a copy of the repository may lack.
          else if (!old.id().equals(now.id())
              && (!now.path().equals(".") || now.buildFile().endsWith(".xml"))) {
            changes.add(change(Verb.MOVED, now, "was called " + old.id()));
          }
          String dependencyChange =
              ListDifference.gainsAndLosses(
                  old.dependsOn().stream().map(id -> newIds.getOrDefault(id, id)).toList(),
                  now.dependsOn(),
                  "now depends on",
                  "no longer depends on");
          if (!dependencyChange.isEmpty()) {
            changes.add(change(Verb.CHANGED, now, dependencyChange));
          }
        });
    changes.addAll(libraryChanges(Kind.PLATFORM, before, after, BuildModule::platforms));
    changes.addAll(libraryChanges(Kind.LIBRARY, before, after, BuildModule::libraries));
    return changes;
  }

  private static List<Change> libraryChanges(
      Kind kind, Codebase before, Codebase after, Function<BuildModule, List<Library>> listed) {
    List<Change> changes = new ArrayList<>();
    Map<String, String> newIds = newIds(before, after);
    var libraries =
        ListDifference.of(libraries(before, listed), libraries(after, listed), UsedLibrary::name);
    libraries.added().forEach(used -> changes.add(used.change(kind, Verb.ADDED, used.versions())));
    libraries
        .removed()
        .forEach(used -> changes.add(used.change(kind, Verb.REMOVED, used.versions())));
    libraries.forBoth(
        (old, now) -> {
          List<String> details = new ArrayList<>();
          if (!old.versions().equals(now.versions())) {
            details.add("from " + old.versionsForDisplay() + " to " + now.versionsForDisplay());
          }
          // That a new module uses libraries, and a removed one no longer does, goes without
          // saying.
          details.add(
              ListDifference.gainsAndLosses(
                  old.users().stream().flatMap(id -> Stream.ofNullable(newIds.get(id))).toList(),
                  now.users().stream().filter(newIds::containsValue).toList(),
                  "now used by",
                  "no longer used by"));
          details.remove("");
          if (!details.isEmpty()) {
            changes.add(now.change(kind, Verb.CHANGED, String.join("; ", details)));
          }
        });
    return changes;
  }

  /** Returns a map from old to new id for each module that is in both versions. */
  static Map<String, String> newIds(Codebase before, Codebase after) {
    return modules(before, after).both().stream()
        .collect(
            Collectors.toMap(
                pair -> pair.getKey().id(), pair -> pair.getValue().id(), (one, other) -> one));
  }

  private static ListDifference<BuildModule> modules(Codebase before, Codebase after) {
    return ListDifference.of(before.modules(), after.modules(), BuildModule::id)
        .thenBy(BuildModule::path);
  }

  private static Change change(Verb verb, BuildModule module, String detail) {
    return Change.of(Kind.MODULE, verb, module.id(), detail, "", module.buildFile(), 0);
  }

  /**
   * A library, with its versions in all modules, those modules, and the first build file that names
   * it.
   */
  private record UsedLibrary(String name, String versions, Set<String> users, String file) {
    String versionsForDisplay() {
      return versions.isEmpty() ? "a version set elsewhere" : versions;
    }

    Change change(Kind kind, Verb verb, String detail) {
      return Change.of(kind, verb, name, detail, "", file, 0);
    }
  }

  private static List<UsedLibrary> libraries(
      Codebase codebase, Function<BuildModule, List<Library>> listed) {
    Map<String, Set<String>> versions = new TreeMap<>();
    Map<String, String> files = new HashMap<>();
    Map<String, Set<String>> users = new HashMap<>();
    for (BuildModule module : codebase.modules()) {
      for (Library library : listed.apply(module)) {
        versions
            .computeIfAbsent(library.name(), name -> new TreeSet<>())
            .addAll(library.version().isEmpty() ? List.of() : List.of(library.version()));
        users.computeIfAbsent(library.name(), name -> new TreeSet<>()).add(module.id());
        files.putIfAbsent(library.name(), module.buildFile());
      }
    }
    return versions.entrySet().stream()
        .map(
            library ->
                new UsedLibrary(
                    library.getKey(),
                    String.join(", ", library.getValue()),
                    users.getOrDefault(library.getKey(), Set.of()),
                    files.getOrDefault(library.getKey(), "")))
        .toList();
  }
}
