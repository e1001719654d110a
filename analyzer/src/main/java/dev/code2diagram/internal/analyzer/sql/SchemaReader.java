package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tables after all scripts have run. Each folder, or tree of migrations, is a series of its
 * own, since repositories keep one schema for each kind of database; the first to declare a table
 * is believed.
 */
public final class SchemaReader {
  private static final Pattern FLYWAY = Pattern.compile("(?i)V(\\d[\\d._]*?)__.*");
  private static final Pattern UNDOES =
      Pattern.compile(
          "(?i)U\\d[\\d._]*__.*|.*(\\.down|[-_.]rollback)\\.sql|(drop|uninstall)[-_.].*");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private SchemaReader() {}

  public static Map<String, DatabaseSchema.Table> read(ResourceFiles resources) {
    List<String> scripts =
        resources.named(
            name ->
                name.toLowerCase(Locale.ROOT).endsWith(".sql") && !UNDOES.matcher(name).matches());
    List<String> logs =
        resources.named(name -> name.matches(".*\\.(xml|ya?ml|json)")).stream()
            .filter(
                path ->
                    path.toLowerCase(Locale.ROOT)
                            .matches(".*(change-?log|liquibase|migration|(^|/)db/).*")
                        && resources.text(path).orElse("").contains("databaseChangeLog"))
            .toList();
    Map<String, DatabaseSchema> series = new TreeMap<>();

    var liquibase =
        new LiquibaseChangeLog(
            resources, Stream.concat(logs.stream(), scripts.stream()).sorted().toList());
    // A master log goes first, so that its includes set the order.
    logs.stream()
        .sorted(Comparator.comparing(path -> !resources.text(path).orElse("").contains("include")))
        .forEach(
            log ->
                liquibase.apply(
                    log,
                    series.computeIfAbsent(
                        " " + resources.moduleOf(log), key -> new DatabaseSchema())));
    scripts.stream()
        .filter(script -> !liquibase.hasApplied(script))
        .sorted(Comparator.comparing(SchemaReader::order))
        .forEach(
            script ->
                resources
                    .text(script)
                    .ifPresent(
                        text ->
                            SqlScript.apply(
                                script,
                                1,
                                text,
                                series.computeIfAbsent(
                                    seriesOf(script), key -> new DatabaseSchema()),
                                resources.findings())));

    Map<String, DatabaseSchema.Table> tables = new TreeMap<>();
    series.values().forEach(schema -> schema.tables.forEach(tables::putIfAbsent));
    return tables;
  }

  /** Folders such as {@code v1} or {@code 2024} only sort one series. */
  private static String seriesOf(String script) {
    return RepoPaths.parent(script).replaceFirst("(?i)(/v?\\d[\\d._x-]*)+$", "");
  }

  /** Schemas, then versions by their numbers, then Flyway's repeatable scripts. */
  private static String order(String script) {
    String name = RepoPaths.name(script);
    Matcher versioned = FLYWAY.matcher(name);
    String key =
        versioned.matches()
            ? "1" + versioned.group(1).replace('_', '.')
            : (name.startsWith("R__")
                    ? "3"
                    : name.toLowerCase(Locale.ROOT).matches("(schema|init|create).*") ? "0" : "2")
                + script;
    return key.charAt(0)
        + NUMBER
            .matcher(key.substring(1))
            .replaceAll(
                number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }
}
