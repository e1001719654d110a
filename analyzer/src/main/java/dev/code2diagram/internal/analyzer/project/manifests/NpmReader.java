package dev.code2diagram.internal.analyzer.project.manifests;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads each {@code package.json} as a module. */
public final class NpmReader implements BuildReader {
  private static final List<String> RUNTIME_TABLES =
      List.of("dependencies", "peerDependencies", "optionalDependencies");

  @Override
  public String platform() {
    return Language.JAVASCRIPT.traits().platform();
  }

  @Override
  public List<DeclaredModule> read(Repository repository) {
    List<DeclaredModule> modules = new ArrayList<>();
    for (String file : Manifests.find(repository, "package.json")) {
      JsonNode manifest = Manifests.parse(repository, file);
      // A file that only says whether a folder's scripts are ES modules declares no package.
      if (!file.contains("/") || manifest.size() != 1 || !manifest.has("type")) {
        modules.add(module(file, manifest));
      }
    }
    // A workspace's packages are often needed only for the build, since a bundler copies them in.
    Map<String, DeclaredModule> byName = Manifests.byName(modules);
    for (DeclaredModule module : modules) {
      for (Map.Entry<String, JsonNode> entry :
          module.manifest.path("devDependencies").properties()) {
        Optional.ofNullable(byName.get(entry.getKey()))
            .ifPresent(other -> module.dependOn(entry.getKey(), other));
      }
    }
    return Manifests.linkByName(modules);
  }

  private DeclaredModule module(String file, JsonNode manifest) {
    DeclaredModule module = Manifests.module(platform(), file, manifest, manifest);
    module.isWorkspaceRoot = module.folder.isEmpty();
    Map<String, String> versions = new TreeMap<>();
    for (String table : RUNTIME_TABLES) {
      manifest.path(table).forEachEntry((name, version) -> versions.put(name, version.asText()));
    }
    versions.forEach((name, version) -> module.libraries.add(Manifests.library(name, version)));
    return module;
  }
}
