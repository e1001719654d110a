package dev.code2diagram.internal.analyzer.project.gradle;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Resolves Gradle version catalog accessors, such as {@code libs.spring.web} and {@code
 * libs.bundles.json}, to libraries.
 */
final class VersionCatalogs {
  private final Map<String, List<String>> coordinatesByAccessor = new HashMap<>();

  VersionCatalogs(
      Repository repository,
      Map<String, String> filesByName,
      Map<String, String> declaredInSettings) {
    declaredInSettings.forEach(
        (accessor, coordinates) -> coordinatesByAccessor.put(key(accessor), List.of(coordinates)));
    for (var catalog : filesByName.entrySet()) {
      read(repository, catalog.getKey(), catalog.getValue());
    }
  }

  private void read(Repository repository, String name, String file) {
    Optional<String> text = repository.text(file, null);
    if (text.isEmpty()) {
      return;
    }
    try {
      add(name, new TomlMapper().readTree(text.get()));
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      String message =
          "not valid TOML (" + e.getOriginalMessage() + "); its libraries are left out";
      repository.diagnostics().fail(file, line, message);
    }
  }

  /**
   * Returns an accessor's libraries as {@code group:name:version}, or an empty list if no catalog
   * has the accessor.
   */
  List<String> coordinates(String accessor) {
    return coordinatesByAccessor.getOrDefault(key(accessor), List.of());
  }

  private void add(String name, JsonNode catalog) {
    for (var library : catalog.path("libraries").properties()) {
      coordinatesByAccessor.put(
          key(name + "." + library.getKey()), List.of(coordinatesOf(library.getValue(), catalog)));
    }
    for (var plugin : catalog.path("plugins").properties()) {
      coordinatesByAccessor.put(
          key(name + ".plugins." + plugin.getKey()),
          List.of(coordinatesOf(plugin.getValue(), catalog)));
    }
    for (var bundle : catalog.path("bundles").properties()) {
      List<String> members = new ArrayList<>();
      bundle.getValue().forEach(alias -> members.addAll(coordinates(name + "." + alias.asText())));
      coordinatesByAccessor.put(key(name + ".bundles." + bundle.getKey()), members);
    }
  }

  private static String coordinatesOf(JsonNode library, JsonNode catalog) {
    if (library.isTextual()) {
      return library.asText();
    }
    JsonNode version = library.path("version");
    if (version.has("ref")) {
      version = catalog.path("versions").path(version.path("ref").asText());
    }
    String module =
        library
            .path(library.has("id") ? "id" : "module")
            .asText(library.path("group").asText() + ":" + library.path("name").asText());
    // A rich version is a table, of which the most binding entry is shown.
    return module
        + ":"
        + Stream.of(
                version, version.path("strictly"), version.path("require"), version.path("prefer"))
            .filter(JsonNode::isValueNode)
            .map(JsonNode::asText)
            .findFirst()
            .orElse("");
  }

  private static String key(String accessor) {
    return accessor.replace('-', '.').replace('_', '.');
  }
}
