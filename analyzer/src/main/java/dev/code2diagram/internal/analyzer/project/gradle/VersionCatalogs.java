package dev.code2diagram.internal.analyzer.project.gradle;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The libraries behind accessors such as {@code libs.spring.web} and {@code libs.bundles.json}. */
final class VersionCatalogs {
  private final Map<String, List<String>> coordinatesByAccessor = new HashMap<>();

  VersionCatalogs(Repository repository, Map<String, String> filesByName) {
    filesByName.forEach(
        (name, file) ->
            repository
                .text(file, null)
                .ifPresent(
                    text -> {
                      try {
                        add(name, new TomlMapper().readTree(text));
                      } catch (JacksonException e) {
                        int line =
                            e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
                        repository
                            .findings()
                            .fail(
                                file,
                                line,
                                "not valid TOML ("
                                    + e.getOriginalMessage()
                                    + "); its libraries are left out");
                      }
                    }));
  }

  /** As {@code group:name:version}; none for an accessor that no catalog has. */
  List<String> coordinates(String accessor) {
    return coordinatesByAccessor.getOrDefault(key(accessor), List.of());
  }

  private void add(String name, JsonNode catalog) {
    for (var library : catalog.path("libraries").properties()) {
      coordinatesByAccessor.put(
          key(name + "." + library.getKey()), List.of(coordinatesOf(library.getValue(), catalog)));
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
            .path("module")
            .asText(library.path("group").asText() + ":" + library.path("name").asText());
    return module + ":" + version.asText();
  }

  private static String key(String accessor) {
    return accessor.replace('-', '.').replace('_', '.');
  }
}
