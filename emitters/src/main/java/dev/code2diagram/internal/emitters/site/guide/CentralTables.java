package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tables that are an application's concepts although no class stands for them. */
final class CentralTables {
  private static final int USES_PER_REFERENCE = 3;

  /** Matches the last word of a table that keeps the program running, and holds no subject. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "migration|schema|version|setting|config|session|token|lock|queue|cache|log|idempotency|statistic|stat|analytic|meta(data)?|te?mp|new|old|backup");

  private CentralTables() {}

  /** Returns the tables, first those that most code uses and most other tables refer to. */
  static List<Entity> of(Behaviour behaviour) {
    Map<String, Set<String>> linesByTable = new HashMap<>();
    behaviour.flows().stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.kind() == Flow.Kind.STORE)
        .forEach(
            step ->
                Stream.of(step.detail().split(", ", -1))
                    .forEach(
                        table ->
                            linesByTable
                                .computeIfAbsent(table, key -> new HashSet<>())
                                .add(step.file() + ":" + step.line())));
    Map<String, Long> references =
        behaviour.entities().stream()
            .flatMap(table -> table.relations().stream())
            .collect(Collectors.groupingBy(Entity.Relation::to, Collectors.counting()));
    return behaviour.entities().stream()
        .filter(table -> table.type() == null && holdsASubject(table))
        .sorted(
            Comparator.comparingLong(
                table ->
                    -linesByTable.getOrDefault(table.table(), Set.of()).size()
                        - USES_PER_REFERENCE * references.getOrDefault(table.table(), 0L)))
        .toList();
  }

  /** A table with nothing but keys only joins others. */
  private static boolean holdsASubject(Entity table) {
    List<String> words = Words.lowerCase(table.table());
    return !words.isEmpty()
        && !HOUSEKEEPING.matcher(words.get(words.size() - 1).replaceFirst("s$", "")).matches()
        && !DataPhrases.tellingColumns(table).isEmpty();
  }
}
