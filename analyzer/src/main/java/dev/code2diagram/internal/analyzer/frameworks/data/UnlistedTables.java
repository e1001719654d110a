package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.support.Technologies;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Reports the tables that flows both read and write, but that are not listed. The statement that
 * creates such a table, or that brings it back in a migration, was not found or not understood.
 */
public final class UnlistedTables {
  private UnlistedTables() {}

  public static void report(DiagnosticLog log, List<Flow> flows, List<Entity> tables) {
    Set<String> read = new HashSet<>();
    Map<String, Flow.Step> firstWrites = new TreeMap<>();
    List<Flow.Step> queries =
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .filter(
                step ->
                    step.kind() == Flow.Kind.STORE
                        && step.system().equals(ModuleConnection.SYSTEM_PREFIX + Technologies.SQL))
            .filter(step -> !step.detail().isEmpty())
            .toList();
    Set<String> listed =
        tables.stream()
            .map(entity -> DatabaseSchema.name(entity.table()))
            .collect(Collectors.toSet());
    for (Flow.Step step : queries) {
      for (String table : step.detail().toLowerCase(Locale.ROOT).split(", ", -1)) {
        if (listed.contains(table) || CodeMigrations.isMigrationFile(step.file())) {
          continue;
        }
        if (step.access() == Flow.Access.WRITE) {
          firstWrites.putIfAbsent(table, step);
        } else {
          read.add(table);
        }
      }
    }
    firstWrites.keySet().retainAll(read);
    firstWrites.forEach(
        (table, write) ->
            log.reportGap(
                Diagnostic.Subject.TABLES,
                write.file(),
                write.line(),
                "the code reads and writes the table "
                    + table
                    + ", which is not listed because no definition of it could be followed"));
  }
}
