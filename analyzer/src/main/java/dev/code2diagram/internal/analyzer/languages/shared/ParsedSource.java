package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A source file that has been parsed, with its module and an index of its names. */
public final class ParsedSource {
  private static final Pattern EXTENSION = Pattern.compile("(\\.d)?\\.\\w+$");

  public final String path;
  public final DeclaredModule module;
  public final SourceFacts facts;
  final SourceRole role;

  private final Set<String> names = new HashSet<>();
  private final Map<String, List<SourceFacts.Import>> importsByLocalName = new HashMap<>();

  ParsedSource(SourceFile file, DeclaredModule module, SourceFacts facts) {
    this.path = file.path();
    this.role = file.role();
    this.module = module;
    this.facts = facts;
    facts.types().forEach(type -> names.add(type.name()));
    facts.members().stream()
        .filter(member -> member.owner().isEmpty())
        .forEach(member -> names.add(member.name()));
    for (SourceFacts.Import imported : facts.imports()) {
      String key =
          imported.name().equals(SourceFacts.Import.ALL)
              ? SourceFacts.Import.ALL
              : imported.local();
      importsByLocalName.computeIfAbsent(key, local -> new ArrayList<>()).add(imported);
    }
  }

  public String folder() {
    return RepoPaths.parent(path);
  }

  /** Returns the file's name without its extension. */
  public String stem() {
    return EXTENSION.matcher(RepoPaths.name(path)).replaceFirst("");
  }

  /** Returns the names that the file declares at its top level. */
  public Set<String> names() {
    return names;
  }

  public Symbol symbol(String name) {
    return new Symbol(this, name);
  }

  /**
   * Returns the imports that bring in this name, or the wildcard imports for {@link
   * SourceFacts.Import#ALL}.
   */
  public List<SourceFacts.Import> importsOf(String local) {
    return importsByLocalName.getOrDefault(local, List.of());
  }
}
