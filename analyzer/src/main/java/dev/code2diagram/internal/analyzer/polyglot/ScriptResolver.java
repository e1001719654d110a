package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds modules as the TypeScript compiler does, and a workspace's packages in their sources. */
final class ScriptResolver extends ModuleResolver {
  private static final List<String> ENDINGS =
      List.of(".ts", ".tsx", ".d.ts", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs");
  private static final Pattern PACKAGE =
      Pattern.compile("((?:@[^/]++/)?[^/]*+)(.*)", Pattern.DOTALL);

  private final Map<String, Project> packages = new HashMap<>();
  private final Map<List<String>, Optional<Source>> found = new HashMap<>();
  private final TsConfigs configs;

  ScriptResolver(Repository repository, List<Source> sources) {
    super(sources);
    sources.stream()
        .map(source -> source.project)
        .distinct()
        .flatMap(project -> Stream.concat(Stream.of(project), project.neighbours.values().stream()))
        .filter(project -> !project.name.isEmpty())
        .forEach(project -> packages.putIfAbsent(project.name, project));
    configs =
        new TsConfigs(
            repository,
            name ->
                packageOf(name)
                    .map(project -> project.folder + name.substring(project.name.length())));
  }

  @Override
  public Optional<Source.Symbol> imported(Source from, Facts.Import imported) {
    String source = imported.source().replaceFirst("(?s)\\?.*", "");
    return source.isEmpty()
        ? Optional.empty()
        : found
            .computeIfAbsent(
                List.of(from.folder(), source),
                key -> candidates(from, source).flatMap(this::files).findFirst())
            .map(file -> file.symbol(imported.name()));
  }

  private Stream<String> candidates(Source from, String source) {
    if (source.startsWith(".")) {
      return RepoPaths.resolve(from.folder(), source)
          .map(path -> source.matches(".*/|(.*/)?\\.\\.?") ? RepoPaths.join(path, "index") : path)
          .stream();
    }
    return Stream.of(
            configs.candidates(from.folder(), source),
            built(from.project, TsConfigs.mapped(from.project.manifest.path("imports"), source)),
            packageOf(source).stream()
                .flatMap(
                    project ->
                        built(
                            project,
                            entries(project, "." + source.substring(project.name.length())))))
        .flatMap(Function.identity());
  }

  private static Stream<String> entries(Project project, String inside) {
    JsonNode exports = project.manifest.path("exports");
    boolean hasPaths = exports.propertyStream().anyMatch(entry -> entry.getKey().startsWith("."));
    Stream<String> declared =
        hasPaths
            ? TsConfigs.mapped(exports, inside)
            : !inside.equals(".")
                ? Stream.empty()
                : Stream.of("exports", "source", "types", "module", "main")
                    .flatMap(field -> TsConfigs.texts(project.manifest.path(field)));
    return Stream.concat(declared, Stream.of(inside, "./src/" + inside));
  }

  /** A manifest names what the build will make, and that is looked for among the sources too. */
  private static Stream<String> built(Project project, Stream<String> entries) {
    return entries
        .flatMap(
            entry ->
                Stream.of(
                    entry,
                    entry
                        .replaceFirst(
                            "^(\\./)?(dist|lib|build|out)/((esm?|cjs|types|src)/)?", "src/")
                        .replaceFirst("(\\.d)?\\.[cm]?[jt]s$", "")))
        .flatMap(entry -> RepoPaths.resolve(project.folder, entry).stream());
  }

  /** An import of {@code a.js} means {@code a.ts} where there is one. */
  private Stream<Source> files(String path) {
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

  private Optional<Project> packageOf(String source) {
    return Optional.ofNullable(packages.get(PACKAGE.matcher(source).replaceFirst("$1")));
  }
}
