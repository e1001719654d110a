package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.FileImports;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what each Java or Kotlin file imports from the JDK and from libraries, with the lines. */
final class JvmFileImports {
  /** The packages that every file sees without an import. */
  private static final Set<String> IMPLICIT = Set.of("java.lang", "kotlin");

  private final Set<String> ownPackages = new HashSet<>();
  private final Set<String> ownTypes = new HashSet<>();
  private final Map<String, List<CodeType>> typesByFile = new HashMap<>();

  private JvmFileImports(List<BoundType> types) {
    for (BoundType bound : types) {
      CodeType type = bound.model();
      ownPackages.add(type.packageName());
      ownTypes.add(type.packageName() + "." + type.name());
      typesByFile.computeIfAbsent(type.file(), file -> new ArrayList<>()).add(type);
    }
  }

  static List<FileImports> of(List<ParsedFile> files, List<BoundType> types) {
    return files.stream().map(new JvmFileImports(types)::importsOf).toList();
  }

  private FileImports importsOf(ParsedFile file) {
    Map<String, Integer> names = new HashMap<>();
    for (FileFacts.Import imported : file.facts().imports()) {
      if (imported.line() > 0 && !isOwn(imported.name())) {
        names.putIfAbsent(imported.name(), imported.line());
      }
    }
    // A class that is named in full counts as an import of its package, at the type that names it.
    Set<String> written = Set.copyOf(names.keySet());
    for (CodeType type : typesByFile.getOrDefault(file.source().path(), List.of())) {
      for (String name : type.outsidePackages()) {
        if (!IMPLICIT.contains(name)
            && !isOwn(name)
            && written.stream().noneMatch(imported -> LibraryImport.names(imported, name))) {
          names.putIfAbsent(name, type.line());
        }
      }
    }
    return new FileImports(file.source().path(), names);
  }

  private boolean isOwn(String name) {
    String outer = Ids.parentPackage(name);
    return ownPackages.contains(name)
        || (!outer.isEmpty() && ownPackages.contains(outer))
        || Stream.iterate(name, part -> !part.isEmpty(), Ids::parentPackage)
            .anyMatch(ownTypes::contains);
  }
}
