package dev.code2diagram.internal.analyzer.project.manifests;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.BuildReader;
import dev.code2diagram.internal.analyzer.project.CopiedPackages;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads each {@code package.json} as a module. */
public final class NpmReader implements BuildReader {
  private static final List<String> RUNTIME_TABLES =
      List.of("dependencies", "peerDependencies", "optionalDependencies");
  private static final String PNPM_WORKSPACE = "pnpm-workspace.yaml";
  private static final Pattern WORKSPACE_ALIAS = Pattern.compile("workspace:(@?[^@]++)@.*");

  @Override
  public String platform() {
    return Language.JAVASCRIPT.traits().platform();
  }

  @Override
  public List<DeclaredModule> read(Repository repository) {
    List<DeclaredModule> modules = new ArrayList<>();
    YamlNode catalogs = pnpmWorkspace(repository);
    var copies = new CopiedPackages(repository);
    for (String file : Manifests.find(repository, "package.json")) {
      if (copies.contains(file)) {
        continue;
      }
      JsonNode manifest = Manifests.parse(repository, file);
      // A file that only says whether a folder's scripts are ES modules declares no package.
      if (!file.contains("/") || manifest.size() != 1 || !manifest.has("type")) {
        modules.add(module(file, manifest, catalogs));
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
      linkAliases(module, byName);
    }
    return Manifests.linkByName(modules);
  }

  private DeclaredModule module(String file, JsonNode manifest, YamlNode catalogs) {
    DeclaredModule module = Manifests.module(platform(), file, manifest, manifest);
    module.isWorkspaceRoot = module.folder.isEmpty();
    Map<String, String> versions = new TreeMap<>();
    for (String table : RUNTIME_TABLES) {
      manifest.path(table).forEachEntry((name, version) -> versions.put(name, version.asText()));
    }
    versions.forEach(
        (name, version) ->
            module.libraries.add(Manifests.library(name, fromCatalog(name, version, catalogs))));
    return module;
  }

  /** The version {@code workspace:@shop/money@*} gives a package of the workspace another name. */
  private static void linkAliases(DeclaredModule module, Map<String, DeclaredModule> byName) {
    for (String table : RUNTIME_TABLES) {
      module
          .manifest
          .path(table)
          .forEachEntry(
              (alias, version) -> {
                Matcher target = WORKSPACE_ALIAS.matcher(version.asText());
                DeclaredModule other = target.matches() ? byName.get(target.group(1)) : null;
                if (other != null) {
                  module.dependOn(alias, other);
                  module.libraries.removeIf(library -> library.name().equals(alias));
                }
              });
    }
  }

  private static YamlNode pnpmWorkspace(Repository repository) {
    return repository.text(PNPM_WORKSPACE, null).stream()
        .flatMap(
            text -> YamlReader.resolve(PNPM_WORKSPACE, text, repository.diagnostics()).stream())
        .findFirst()
        .orElse(YamlNode.MISSING);
  }

  private static String fromCatalog(String name, String version, YamlNode workspace) {
    if (!version.startsWith("catalog:")) {
      return version;
    }
    String catalog = version.substring("catalog:".length()).replaceFirst("^$", "default");
    YamlNode named = workspace.get("catalogs", catalog, name);
    return (catalog.equals("default") ? named.or(workspace.get("catalog", name)) : named).text();
  }
}
