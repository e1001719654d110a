package dev.code2diagram.internal.analyzer.languages.typescript;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads the aliases for folders that a project gives its bundler, and those that its framework has
 * built in.
 */
final class BundlerAliases {
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(vite|webpack|rspack|rollup|vue|svelte|craco|nuxt|quasar)[\\w.]*\\.conf(ig)?\\.[cm]?[jt]s");
  private static final Pattern ALIAS_BLOCK =
      Pattern.compile("\\balias\\s*+:\\s*+(\\{[^{}]*+}|\\[[^\\[\\]]*+])");

  /** Matches a name, and the first string of the expression that is given for it. */
  private static final Pattern ALIAS =
      Pattern.compile(
          "(?:find\\s*+:\\s*+)?[\"']?([@~$#\\w][\\w/-]*+)[\"']?\\s*+(?::|,\\s*+replacement\\s*+:)(?:[^\"'\\n,]|(?<=__dirname),)*+[\"']([\\w./-]++)[\"']");

  /** Matches the dependency on a tool that lets "@" stand for the folder "src". */
  private static final Pattern WITH_AT_FOR_SOURCES =
      Pattern.compile(
          "\"(@vue/cli-service|@umijs/max|umi|gridsome|@dcloudio/vite-plugin-uni)\"\\s*+:");

  private final Repository repository;
  private final Map<String, Map<String, String>> byFolder = new HashMap<>();

  BundlerAliases(Repository repository) {
    this.repository = repository;
  }

  /** Returns the path that an import stands for, if it starts with an alias. */
  Optional<String> resolve(String folder, String source) {
    return aliasesIn(folder).entrySet().stream()
        .filter(alias -> (source + "/").startsWith(alias.getKey() + "/"))
        .max(Comparator.comparingInt(alias -> alias.getKey().length()))
        .map(
            alias ->
                (alias.getValue() + source.substring(alias.getKey().length()))
                    .replaceFirst("^/", ""));
  }

  private Map<String, String> aliasesIn(String folder) {
    Map<String, String> aliases = byFolder.get(folder);
    if (aliases == null) {
      aliases =
          folder.isEmpty() || repository.hasFile(RepoPaths.join(folder, "package.json"))
              ? read(folder)
              : aliasesIn(RepoPaths.parent(folder));
      byFolder.put(folder, aliases);
    }
    return aliases;
  }

  private Map<String, String> read(String folder) {
    Map<String, String> aliases = new TreeMap<>(Map.of("$lib", RepoPaths.join(folder, "src/lib")));
    addAliasesOfBuildTools(folder, aliases);
    for (String file : repository.filesIn(folder)) {
      if (RepoPaths.name(file).startsWith("nuxt.config.")) {
        addAliasesOfNuxt(folder, aliases);
      }
      String text =
          CONFIGURATION.matcher(RepoPaths.name(file)).matches()
              ? repository.text(file, null).orElse("")
              : "";
      ALIAS_BLOCK
          .matcher(text)
          .results()
          .flatMap(block -> ALIAS.matcher(block.group(1)).results())
          .forEach(
              alias ->
                  RepoPaths.resolve(folder, alias.group(2).replaceFirst("^/", ""))
                      .ifPresent(path -> aliases.put(alias.group(1).replaceFirst("/$", ""), path)));
    }
    return aliases;
  }

  /** Since version 4, Nuxt keeps the sources in the folder "app". */
  private void addAliasesOfNuxt(String folder, Map<String, String> aliases) {
    String app = RepoPaths.join(folder, "app");
    String sources =
        repository.paths().stream()
                .anyMatch(path -> path.startsWith(app + "/") && path.endsWith(".vue"))
            ? app
            : folder;
    aliases.putAll(Map.of("~", sources, "@", sources, "~~", folder, "@@", folder));
  }

  private void addAliasesOfBuildTools(String folder, Map<String, String> aliases) {
    String manifest = RepoPaths.join(folder, "package.json");
    String text = repository.hasFile(manifest) ? repository.text(manifest, null).orElse("") : "";
    String sources = RepoPaths.join(folder, "src");
    if (WITH_AT_FOR_SOURCES.matcher(text).find()) {
      aliases.put("@", sources);
    }
    if (text.contains("\"@docusaurus/core\"")) {
      aliases.put("@site", folder);
    }
    if (text.contains("\"@quasar/app")) {
      aliases.put("src", sources);
      aliases.put("app", folder);
      for (String name : List.of("components", "layouts", "pages", "boot", "stores")) {
        aliases.put(name, RepoPaths.join(sources, name));
      }
    }
  }
}
