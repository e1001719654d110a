package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists what the Java and Kotlin code of each module imports from the JDK and from libraries. */
final class JvmLibraryImports {
  private final Map<List<Object>, LibraryImport> firstInModule = new LinkedHashMap<>();
  private final Set<String> ownPackages = new HashSet<>();

  private final Set<String> ownTypes = new HashSet<>();

  private JvmLibraryImports() {}

  /**
   * Returns each module's first import of each name, at the line of the importing file's first
   * type.
   */
  static List<LibraryImport> of(List<ParsedFile> files, List<BoundType> types) {
    var imports = new JvmLibraryImports();
    Map<String, BoundType> firstTypeByFile = new HashMap<>();
    for (BoundType type : types) {
      imports.ownPackages.add(type.model().packageName());
      imports.ownTypes.add(type.model().id());
      firstTypeByFile.putIfAbsent(type.model().file(), type);
    }
    for (ParsedFile file : files) {
      BoundType type = firstTypeByFile.get(file.source().path());
      if (type != null) {
        file.facts().imports().forEach(imported -> imports.add(imported.name(), type.model()));
      }
    }
    // Code may also name a library's class in full, without importing it.
    for (BoundType type : types) {
      type.model().outsidePackages().forEach(name -> imports.add(name, type.model()));
    }
    return List.copyOf(imports.firstInModule.values());
  }

  private void add(String name, CodeType type) {
    String outer = Ids.parentPackage(name);
    boolean isOwn =
        ownPackages.contains(name)
            || (!outer.isEmpty() && ownPackages.contains(outer))
            || ownTypes.contains(outer);
    if (!isOwn) {
      firstInModule.computeIfAbsent(
          List.of(type.module(), type.role(), name),
          key -> new LibraryImport(name, type, type.line(), false));
    }
  }
}
