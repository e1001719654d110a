package dev.code2diagram.internal.analyzer.languages.typescript;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.languages.shared.FileModuleResolver;
import dev.code2diagram.internal.analyzer.languages.shared.ParsedSource;
import dev.code2diagram.internal.analyzer.languages.shared.SourceFacts;
import dev.code2diagram.internal.analyzer.languages.shared.Symbol;
import dev.code2diagram.internal.analyzer.project.DeclaredModule;
import dev.code2diagram.internal.analyzer.project.PathConventions;
import dev.code2diagram.internal.analyzer.project.manifests.Manifests;
import dev.code2diagram.internal.support.CommonWords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds imported modules as the TypeScript compiler does. The packages of a workspace are found in
 * their sources, since nothing has been built or installed.
 */
final class TypeScriptImportResolver extends FileModuleResolver {
  private static final List<String> ENDINGS =
      List.of(".ts", ".tsx", ".d.ts", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue");
  private static final Pattern PACKAGE =
      Pattern.compile("((?:@[^/]++/)?[^/]*+)(.*)", Pattern.DOTALL);

  private static final Pattern OWN_PATH = Pattern.compile("(\\.\\.?|[@~]{1,2}|\\$lib)/.*");

  /** These are data, styles and pictures, or are written by a framework or by the build. */
  private static final Pattern NO_SCRIPT =
      Pattern.compile(
          ".*(\\.(s?[ac]ss|less|styl|json5?|ya?ml|svg|png|jpe?g|gif|webp|avif|ico|html?|mdx?|txt|wasm|node|woff2?|ttf|mp[34]|wav|g(raph)?ql|sql|astro)|/\\$types(\\.js)?|/(dist|build|node_modules|_*generated_*)(/.*)?)");

  private static final Set<String> NODE_MODULES =
      CommonWords.words(
          "assert buffer child_process cluster console crypto dns events fs http http2 https module net os path process querystring readline stream string_decoder timers tls tty url util v8 vm worker_threads zlib");

  private final Repository repository;
  private final Map<String, DeclaredModule> packages = new HashMap<>();
  private final Map<List<String>, Optional<ParsedSource>> found = new HashMap<>();
  private final Map<String, String> packageNames = new HashMap<>();
  private final TsConfigs configs;

  TypeScriptImportResolver(Repository repository, List<ParsedSource> sources) {
    super(sources);
    this.repository = repository;
    sources.stream()
        .map(source -> source.module)
        .distinct()
        .flatMap(
            module -> Stream.concat(Stream.of(module), module.importableModules.values().stream()))
        .filter(module -> !module.name.isEmpty())
        .forEach(module -> packages.putIfAbsent(module.name, module));
    configs = new TsConfigs(repository, this::pathInWorkspace);
  }

  @Override
  public Optional<Symbol> imported(ParsedSource from, SourceFacts.Import imported) {
    String source = withoutQuery(imported.source());
    return source.isEmpty()
        ? Optional.empty()
        : found
            .computeIfAbsent(
                List.of(from.folder(), source),
                key ->
                    candidates(from, source)
                        .flatMap(TypeScriptImportResolver::paths)
                        .map(byPath::get)
                        .filter(Objects::nonNull)
                        .findFirst())
            .map(file -> file.symbol(imported.name()));
  }

  private Stream<String> candidates(ParsedSource from, String source) {
    if (source.startsWith(".")) {
      return RepoPaths.resolve(from.folder(), source)
          .map(path -> source.matches(".*/|(.*/)?\\.\\.?") ? RepoPaths.join(path, "index") : path)
          .stream();
    }
    // A subpath import leads to a file of the package, or to another package.
    Stream<String> bySubpath =
        TsConfigs.mapped(from.module.manifest.path("imports"), source)
            .flatMap(
                target ->
                    target.startsWith(".")
                        ? built(from.module, Stream.of(target))
                        : inPackage(from.module, target));
    return Stream.of(
            configs.candidates(from.folder(), source), bySubpath, inPackage(from.module, source))
        .flatMap(Function.identity());
  }

  /** A package may be known by an alias, and Node's own modules come before all packages. */
  private Stream<String> inPackage(DeclaredModule from, String source) {
    String name = PACKAGE.matcher(source).replaceFirst("$1");
    DeclaredModule module =
        from.importableModules.getOrDefault(
            name, NODE_MODULES.contains(name) ? null : packages.get(name));
    return module == null
        ? Stream.empty()
        : built(module, entries(module, "." + source.substring(name.length())));
  }

  /**
   * A path into the project that leads to no file is a gap, unless it names a picture or the like.
   */
  @Override
  public boolean isLost(ParsedSource from, SourceFacts.Import imported) {
    String source = withoutQuery(imported.source());
    return OWN_PATH.matcher(source).matches()
        && !NO_SCRIPT.matcher(source).matches()
        && imported(from, imported).isEmpty()
        && candidates(from, source)
            // Node's "require" also tries these endings, which are not those of scripts.
            .flatMap(
                path ->
                    Stream.concat(
                        paths(path),
                        Stream.of(path + ".json", path + ".node", path + "/index.json")))
            .noneMatch(repository::hasFile);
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

  /** A manifest names files that the build will make, so their sources are tried too. */
  private Stream<String> built(DeclaredModule module, Stream<String> entries) {
    return entries
        .flatMap(
            entry ->
                Stream.of(
                        Stream.of(entry),
                        configs.sourceOf(module.folder, entry).stream(),
                        Stream.of(
                            entry
                                .replaceFirst(
                                    "^(\\./)?(dist|lib|build|out)/((esm?|cjs|types|src)/)?", "src/")
                                .replaceFirst("(\\.d)?\\.[cm]?[jt]s$", "")))
                    .flatMap(Function.identity()))
        .flatMap(entry -> RepoPaths.resolve(module.folder, entry).stream());
  }

  /**
   * Returns the files that a path may mean. An import of {@code a.js} means {@code a.ts} if that
   * exists.
   */
  private static Stream<String> paths(String path) {
    String stem = path.replaceFirst("\\.[cm]?jsx?$", "");
    return Stream.of(
            stem.equals(path)
                ? Stream.of(path)
                : Stream.concat(ENDINGS.stream().limit(5).map(stem::concat), Stream.of(path)),
            ENDINGS.stream().map(path::concat),
            ENDINGS.stream().map(RepoPaths.join(path, "index")::concat))
        .flatMap(Function.identity());
  }

  /** A package of shared settings has no code, so that only its manifest makes it known. */
  private Optional<String> pathInWorkspace(String source) {
    String name = PACKAGE.matcher(source).replaceFirst("$1");
    return repository.named("package.json").stream()
        .filter(
            file ->
                packageNames
                    .computeIfAbsent(
                        file,
                        key ->
                            PathConventions.isTestFile(file) || PathConventions.isVendored(file)
                                ? ""
                                : Manifests.parse(repository, file).path("name").asText())
                    .equals(name))
        .findFirst()
        .map(file -> RepoPaths.parent(file) + source.substring(name.length()));
  }

  private static String withoutQuery(String source) {
    int query = source.indexOf('?');
    return query < 0 ? source : source.substring(0, query);
  }
}
