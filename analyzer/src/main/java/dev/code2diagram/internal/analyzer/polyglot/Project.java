package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.SourceRole;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A package, a distribution, a Go module or a crate, as its manifest declares it. */
final class Project {
  final Language language;
  final String folder;

  /** Empty for sources that have none. */
  final String manifestFile;

  final JsonNode manifest;

  /** What imports call it; may be empty. */
  String name = "";

  String description = "";
  String id = "";
  SourceRole role = SourceRole.PRODUCTION;

  /** The versions of what it needs outside its tests, by the name that its code uses. */
  final Map<String, String> needs = new TreeMap<>();

  /** Those that are in the repository. */
  final Map<String, Project> neighbours = new TreeMap<>();

  Project(Language language, String folder, String manifestFile, JsonNode manifest) {
    this.language = language;
    this.folder = folder;
    this.manifestFile = manifestFile;
    this.manifest = manifest;
  }

  BuildModule module() {
    return new BuildModule(
        id,
        RepoPaths.display(folder),
        manifestFile,
        "",
        SecretRedactor.without(description),
        role,
        List.of(RepoPaths.display(folder)),
        neighbours.values().stream()
            .map(other -> other.id)
            .filter(other -> !other.isEmpty() && !other.equals(id))
            .toList(),
        // An address in place of a version may hold a password.
        needs.entrySet().stream()
            .filter(need -> !neighbours.containsKey(need.getKey()))
            .map(
                need ->
                    new Library(
                        need.getKey(),
                        need.getValue().matches("[\\w\\s.,^~<>=!*+|-]*") ? need.getValue() : ""))
            .toList());
  }
}
