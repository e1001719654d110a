package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file that was read, in its project. */
final class Source {
  final String path;
  final Project project;
  final SourceRole role;
  final Facts facts;

  private final Set<String> names = new HashSet<>();
  private final Map<String, List<Facts.Import>> imports = new HashMap<>();

  /** Something that a file declares, or with an empty name the file itself. */
  record Symbol(Source file, String name) {}

  Source(String path, Project project, SourceRole role, Facts facts) {
    this.path = path;
    this.project = project;
    this.role = role;
    this.facts = facts;
    facts.types().forEach(type -> names.add(type.name()));
    facts.parts().stream()
        .filter(part -> part.owner().isEmpty())
        .forEach(part -> names.add(part.name()));
    facts
        .imports()
        .forEach(
            imported ->
                imports
                    .computeIfAbsent(
                        imported.name().equals(Facts.Import.ALL)
                            ? Facts.Import.ALL
                            : imported.local(),
                        local -> new ArrayList<>())
                    .add(imported));
  }

  String folder() {
    return RepoPaths.parent(path);
  }

  /** Its name without the extension. */
  String stem() {
    return RepoPaths.name(path).replaceFirst("(\\.d)?\\.\\w+$", "");
  }

  Set<String> names() {
    return names;
  }

  Symbol symbol(String name) {
    return new Symbol(this, name);
  }

  /** Those that bring in this name, or with {@link Facts.Import#ALL} all names. */
  List<Facts.Import> importsOf(String local) {
    return imports.getOrDefault(local, List.of());
  }
}
