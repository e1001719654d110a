package dev.code2diagram.internal.analyzer.project.manifests;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.analyzer.project.PathConventions;
import dev.code2diagram.internal.model.Library;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The steps that the readers of {@code package.json}, {@code Cargo.toml} and their kin share. */
public final class Manifests {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  /** Anything else in the place of a version may be an address with a password in it. */
  private static final Pattern PLAIN_VERSION = Pattern.compile("[\\w\\s.,^~<>=!*+|-]*");

  private Manifests() {}

  /**
   * Parses a TOML file, or a JSON file that may have comments. A malformed file gives a warning and
   * a missing node.
   */
  public static JsonNode parse(Repository repository, String file) {
    boolean isToml = file.endsWith(".toml");
    try {
      return (isToml ? new TomlMapper() : JSON).readTree(repository.text(file, null).orElse(""));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      String message =
          "not valid " + (isToml ? "TOML" : "JSON") + ", so what it declares is unknown";
      repository.diagnostics().failInPart(file, line, message);
      return MissingNode.getInstance();
    }
  }

  /**
   * Returns one manifest for each folder that has any, leaving out tests and vendored code. Where a
   * folder has several, the earliest of the names wins.
   */
  static Collection<String> find(Repository repository, String... names) {
    Map<String, String> byFolder = new TreeMap<>();
    for (String name : names) {
      for (String file : repository.named(name)) {
        if (!PathConventions.isVendored(file) && !PathConventions.isTestFile(file)) {
          byFolder.putIfAbsent(RepoPaths.parent(file), file);
        }
      }
    }
    return byFolder.values();
  }

  /**
   * Creates the module of a manifest, with the name and description that one of its tables gives.
   */
  static DeclaredModule module(String platform, String file, JsonNode manifest, JsonNode about) {
    var module =
        new DeclaredModule(platform, about.path("name").asText(""), RepoPaths.parent(file), file);
    module.description = about.path("description").asText("").strip();
    module.manifest = manifest;
    return module;
  }

  static Library library(String name, String version) {
    return new Library(name, PLAIN_VERSION.matcher(version).matches() ? version : "");
  }

  /** Turns each library that names a module of the repository into a dependency on that module. */
  static List<DeclaredModule> linkByName(List<DeclaredModule> modules) {
    Map<String, DeclaredModule> byName = byName(modules);
    for (DeclaredModule module : modules) {
      for (Library library : module.libraries) {
        DeclaredModule other = byName.get(library.name());
        if (other != null) {
          module.dependOn(library.name(), other);
        }
      }
      module.libraries.removeIf(library -> byName.containsKey(library.name()));
    }
    return modules;
  }

  static Map<String, DeclaredModule> byName(List<DeclaredModule> modules) {
    Map<String, DeclaredModule> byName = new HashMap<>();
    modules.forEach(module -> byName.putIfAbsent(module.name, module));
    byName.remove("");
    return byName;
  }
}
