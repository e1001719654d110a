package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.PathConventions;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.SchemaSource;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a repository's migrations, the scripts that create its tables, and its gRPC contracts. */
final class SchemaSourceFinder {
  /**
   * Matches a migration, which has a version at the start of its name or of its folder's name. The
   * first group is the folder that holds all versions.
   */
  private static final Pattern MIGRATION =
      Pattern.compile(
          "(?i)((?:.*/)?(?:[\\w-]*migrations?|migrate|db/changelog|liquibase|flyway|alembic|drizzle|evolutions|sql/(?:.*/)?(?:delta|upgrades?|updates?))(?:/[\\w.-]+)*?)"
              + "/(?:[vm]?\\d|(?<=versions/)[0-9a-f]{8})[^/]*(?:/[^/]+)?\\.(?:sql|py|go|[cm]?[jt]s|rs|java|kt|xml|ya?ml)");

  /** Matches the names that Flyway and golang-migrate give to a migration, in any folder. */
  private static final Pattern VERSIONED_SCRIPT =
      Pattern.compile("(.+)/(?:V\\d[\\d._]*__[^/]*|\\d+_[^/]*\\.(?:up|down))\\.sql");

  private static final Pattern FILE_OF_MIGRATIONS =
      Pattern.compile("(?i).*(database|db|schema).*migrations\\.\\w+");
  private static final Pattern NOT_THE_PRODUCT =
      Pattern.compile(
          "(?i)(^|/)(tests?|testing|it|testdata|fixtures|examples?|samples?|docs?|e2e|vendor)/");
  private static final Pattern CREATED_TABLE =
      Pattern.compile("(?i)\\bcreate table (?:if not exists )?(?:\\S{1,60}\\.)?[`\"\\[]?(\\w++)");
  private static final Pattern GRPC_SERVICE = Pattern.compile("(?m)^service \\w");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,20}");
  private static final int LONGEST_NUMBER = 20;

  private SchemaSourceFinder() {}

  static List<SchemaSource> of(
      Repository repository, Codebase codebase, Predicate<String> isWanted) {
    List<String> paths =
        repository.paths().stream()
            .filter(path -> !codebase.behaviour().entities().isEmpty() || path.endsWith(".proto"))
            .filter(path -> !NOT_THE_PRODUCT.matcher(path.replaceFirst("src/main/.*", "")).find())
            .filter(path -> !PathConventions.isTestFile(path) && isWanted.test(path))
            .toList();
    Set<String> tables =
        codebase.behaviour().entities().stream()
            .map(entity -> Words.key(entity.table()))
            .collect(Collectors.toSet());
    return Stream.concat(
            tables.isEmpty() ? Stream.empty() : ofTables(repository, paths, tables).stream(),
            contracts(repository, paths))
        .toList();
  }

  private static List<SchemaSource> ofTables(
      Repository repository, List<String> paths, Set<String> tables) {
    Map<String, List<String>> byFolder = new TreeMap<>();
    List<SchemaSource> sources = new ArrayList<>();
    for (String path : paths) {
      Matcher migration =
          (MIGRATION.matcher(path).matches() ? MIGRATION : VERSIONED_SCRIPT).matcher(path);
      if (migration.matches()) {
        byFolder.computeIfAbsent(migration.group(1), folder -> new ArrayList<>()).add(path);
      } else if (Language.isSource(path) && FILE_OF_MIGRATIONS.matcher(path).matches()) {
        sources.add(new SchemaSource(SchemaSource.Kind.MIGRATIONS, path, ""));
      } else if (path.endsWith(".sql")
          && createsMostlyKnownTables(repository.text(path, null).orElse(""), tables)) {
        sources.add(new SchemaSource(SchemaSource.Kind.CREATION_SCRIPT, path, ""));
      }
    }
    byFolder.forEach(
        (folder, files) ->
            sources.add(
                new SchemaSource(
                    SchemaSource.Kind.MIGRATIONS,
                    folder,
                    Collections.max(
                        files, Comparator.comparing(SchemaSourceFinder::inVersionOrder)))));
    // A folder with few files is more likely a one-off than the place for the next migration.
    // Copies that a build makes lie deeper than their original.
    int busiest = byFolder.values().stream().mapToInt(List::size).max().orElse(0);
    sources.sort(
        Comparator.comparing(
                (SchemaSource source) ->
                    2 * byFolder.getOrDefault(source.path(), List.of()).size() < busiest)
            .thenComparingInt(source -> RepoPaths.segments(source.path()).size()));
    return sources;
  }

  private static Stream<SchemaSource> contracts(Repository repository, List<String> paths) {
    Set<String> folders = new HashSet<>();
    return paths.stream()
        .filter(
            path ->
                path.endsWith(".proto")
                    && !path.matches("(.*/)?(google|grpc/health|third[-_]?party)/.*"))
        .filter(path -> GRPC_SERVICE.matcher(repository.text(path, null).orElse("")).find())
        .filter(path -> folders.add(RepoPaths.parent(path)))
        .map(
            path ->
                path.contains("/")
                    ? new SchemaSource(
                        SchemaSource.Kind.GRPC_CONTRACTS, RepoPaths.parent(path), path)
                    : new SchemaSource(SchemaSource.Kind.GRPC_CONTRACTS, path, ""));
  }

  private static boolean createsMostlyKnownTables(String script, Set<String> tables) {
    List<String> created =
        CREATED_TABLE.matcher(script).results().map(table -> Words.key(table.group(1))).toList();
    return 2 * created.stream().filter(tables::contains).count() > created.size();
  }

  /** Pads the numbers in a path, so that version 10 sorts after version 9. */
  private static String inVersionOrder(String path) {
    return NUMBER
        .matcher(path)
        .replaceAll(
            number -> "0".repeat(LONGEST_NUMBER - number.group().length()) + number.group());
  }
}
