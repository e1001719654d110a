package dev.code2diagram.internal.analyzer.languages.typescript;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.FileModuleResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.Symbol;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds imported modules as the TypeScript compiler does. The packages of a workspace are found in
 * their sources, since nothing has been built or installed.
 */
final class TypeScriptImportResolver extends FileModuleResolver {
  private static final List<String> ENDINGS =
      List.of(".ts", ".tsx", ".d.ts", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs");
  private static final Pattern PACKAGE =
      Pattern.compile("((?:@[^/]++/)?[^/]*+)(.*)", Pattern.DOTALL);

  private final Map<String, DeclaredModule> packages = new HashMap<>();
  private final Map<List<String>, Optional<ParsedSource>> found = new HashMap<>();
  private final TsConfigs configs;

  TypeScriptImportResolver(Repository repository, List<ParsedSource> sources) {
    super(sources);
    sources.stream()
        .map(source -> source.module)
        .distinct()
        .flatMap(
            module -> Stream.concat(Stream.of(module), module.importableModules.values().stream()))
        .filter(module -> !module.name.isEmpty())
        .forEach(module -> packages.putIfAbsent(module.name, module));
    configs =
        new TsConfigs(
            repository,
            name ->
                packageOf(name)
                    .map(module -> module.folder + name.substring(module.name.length())));
  }

  @Override
  public Optional<Symbol> imported(ParsedSource from, SourceFacts.Import imported) {
    String source = imported.source().replaceFirst("(?s)\\?.*", "");
    return source.isEmpty()
        ? Optional.empty()
        : found
            .computeIfAbsent(
                List.of(from.folder(), source),
                key -> candidates(from, source).flatMap(this::files).findFirst())
            .map(file -> file.symbol(imported.name()));
  }

  private Stream<String> candidates(ParsedSource from, String source) {
    if (source.startsWith(".")) {
      return RepoPaths.resolve(from.folder(), source)
          .map(path -> source.matches(".*/|(.*/)?\\.\\.?") ? RepoPaths.join(path, "index") : path)
          .stream();
    }
    return Stream.of(
            configs.candidates(from.folder(), source),
            built(from.module, TsConfigs.mapped(from.module.manifest.path("imports"), source)),
            packageOf(source).stream()
                .flatMap(
                    module ->
                        built(
                            module, entries(module, "." + source.substring(module.name.length())))))
        .flatMap(Function.identity());
  }

  private static Stream<String> entries(DeclaredModule module, String inside) {
    JsonNode exports = module.manifest.path("exports");
    boolean hasPaths = exports.propertyStream().anyMatch(entry -> entry.getKey().startsWith("."));
    Stream<String> declared =
        hasPaths
            ? TsConfigs.mapped(exports, inside)
            : !inside.equals(".")
                ? Stream.empty()
                : Stream.of("exports", "source", "types", "module", "main")
                    .flatMap(field -> TsConfigs.texts(module.manifest.path(field)));
    return Stream.concat(declared, Stream.of(inside, "./src/" + inside));
  }

  /**
   * A manifest names files that the build will make, so their sources under {@code src} are tried
   * too.
   */
  private static Stream<String> built(DeclaredModule module, Stream<String> entries) {
    return entries
        .flatMap(
            entry ->
                Stream.of(
                    entry,
                    entry
                        .replaceFirst(
                            "^(\\./)?(dist|lib|build|out)/((esm?|cjs|types|src)/)?", "src/")
                        .replaceFirst("(\\.d)?\\.[cm]?[jt]s$", "")))
        .flatMap(entry -> RepoPaths.resolve(module.folder, entry).stream());
  }

  /**
   * Returns the files that a path may mean. An import of {@code a.js} means {@code a.ts} if that
   * exists.
   */
  private Stream<ParsedSource> files(String path) {
    String stem = path.replaceFirst("\\.[cm]?jsx?$", "");
    return Stream.of(
            stem.equals(path)
                ? Stream.of(path)
                : Stream.concat(ENDINGS.stream().limit(5).map(stem::concat), Stream.of(path)),
            ENDINGS.stream().map(path::concat),
            ENDINGS.stream().map(RepoPaths.join(path, "index")::concat))
        .flatMap(Function.identity())
        .map(byPath::get)
        .filter(Objects::nonNull);
  }

  private Optional<DeclaredModule> packageOf(String source) {
    return Optional.ofNullable(packages.get(PACKAGE.matcher(source).replaceFirst("$1")));
  }
}
