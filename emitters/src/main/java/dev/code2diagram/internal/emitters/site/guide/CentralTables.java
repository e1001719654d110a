package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks an application's tables by how much they say of its subject. */
final class CentralTables {
  // A table's score is the sum of these, and of the root of the number of lines that use it.
  private static final double REFERENCE_WEIGHT = 1.5;
  private static final double FIRST_FLOW_WRITES = 2;
  private static final double MOST_FOR_WRITES = 3;
  private static final double MENTION_WEIGHT = 0.7;
  private static final int MOST_MENTIONS = 9;
  private static final double PART_OF_THE_FIRST = 2;

  /** A name such as "space_members" tells of a detail of something else. */
  private static final double QUALIFIED_FACTOR = 0.7;

  private static final double LEAST_SHARE_OF_THE_FIRST = 0.25;
  private static final int FLOWS_THAT_COUNT = 6;

  /** Matches the name of a table that keeps the program running, and holds no subject. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "(.*(migration|setting|preference|config|session|token)|(.* )?(schema|version|lock|queue|cache|log|idempotency|statistic|stat|analytic|meta|te?mp|new|old|backup|fts|search|system|sequence)|metadata|.* data(?<!meta data))s?");

  private static final Pattern KEY = Pattern.compile("(?i).*id|key");

  private final List<Entity> tables;
  private final SubjectMatter subjects;
  private final Map<String, Set<String>> linesByTable = new HashMap<>();
  private final Map<String, Set<String>> referrersByTable = new HashMap<>();
  private final Map<String, Double> writesByTable = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  CentralTables(CodebaseIndex index, SubjectMatter subjects) {
    this.subjects = subjects;
    tables = index.codebase().behaviour().entities();
    for (Flow flow : index.codebase().behaviour().flows()) {
      for (Flow.Step step : flow.steps()) {
        tablesOf(step)
            .forEach(
                table ->
                    linesByTable
                        .computeIfAbsent(table, key -> new HashSet<>())
                        .add(step.file() + ":" + step.line()));
      }
    }
    List<Flow> main = index.mainFlows();
    for (int at = 0; at < Math.min(FLOWS_THAT_COUNT, main.size()); at++) {
      double worth = FIRST_FLOW_WRITES / Math.sqrt(at + 1.0);
      main.get(at).steps().stream()
          .filter(CallEffects::writes)
          .flatMap(CentralTables::tablesOf)
          .distinct()
          .forEach(table -> writesByTable.merge(table, worth, Double::sum));
    }
    for (Entity table : tables) {
      names.add(CommonWords.singularKey(table.table()));
      table.relations().stream()
          .filter(relation -> !relation.to().equals(table.table()))
          .forEach(
              relation ->
                  referrersByTable
                      .computeIfAbsent(relation.to(), key -> new HashSet<>())
                      .add(table.table()));
    }
  }

  /**
   * Returns the tables without a class that stand for concepts: first those that the main flows
   * write, that other tables refer to and that most code uses. Marginal ones are left out.
   */
  List<Entity> withoutClass() {
    List<Entity> candidates =
        tables.stream()
            .filter(table -> hasNoClass(table) && !isHousekeeping(table))
            // A table with nothing but keys only joins others.
            .filter(
                table ->
                    !DataPhrases.tellingColumns(table).stream().allMatch(KEY.asMatchPredicate()))
            .toList();
    Optional<Entity> first =
        candidates.stream().max(Comparator.comparingDouble(table -> score(table, Set.of())));
    if (first.isEmpty()) {
      return List.of();
    }
    Set<String> parts = referrersByTable.getOrDefault(first.get().table(), Set.of());
    Map<String, Double> scores = new HashMap<>();
    candidates.forEach(table -> scores.put(table.table(), score(table, parts)));
    ToDoubleFunction<Entity> score = table -> scores.getOrDefault(table.table(), 0.0);
    double least = LEAST_SHARE_OF_THE_FIRST * score.applyAsDouble(first.get());
    return candidates.stream()
        .filter(table -> score.applyAsDouble(table) >= least)
        .sorted(
            Comparator.comparing((Entity table) -> !table.equals(first.get()))
                .thenComparing(Comparator.comparingDouble(score).reversed()))
        .toList();
  }

  /** Tells whether most tables have no class, and the code is seen to use them. */
  boolean outrankTypes() {
    List<Entity> unmapped = tables.stream().filter(table -> hasNoClass(table)).toList();
    return 2 * unmapped.size() > tables.size()
        && unmapped.stream()
            .anyMatch(table -> !isHousekeeping(table) && linesByTable.containsKey(table.table()));
  }

  /** Returns the test for the types whose tables only keep the program running. */
  Predicate<CodeType> housekeepingTypes() {
    Set<String> idsAndNames =
        tables.stream()
            .filter(this::isHousekeeping)
            .map(
                table ->
                    Objects.requireNonNullElse(
                        table.type(), CommonWords.singularKey(table.table())))
            .collect(Collectors.toSet());
    return type ->
        idsAndNames.contains(type.id())
            || idsAndNames.contains(CommonWords.singularKey(type.name()));
  }

  /** A class whose own name says nothing, as those of SeaORM do, cannot stand for a concept. */
  private static boolean hasNoClass(Entity table) {
    String type = table.type();
    return type == null || type.endsWith(".Model");
  }

  /** A table that others refer to holds a subject, whatever its name. */
  private boolean isHousekeeping(Entity table) {
    List<String> words = Words.lowerCase(table.table());
    return words.isEmpty()
        || (HOUSEKEEPING.matcher(String.join(" ", words)).matches()
            && !referrersByTable.containsKey(table.table()));
  }

  private double score(Entity table, Set<String> partsOfTheFirst) {
    String name = table.table();
    double sum =
        Math.sqrt(linesByTable.getOrDefault(name, Set.of()).size())
            + REFERENCE_WEIGHT * Math.sqrt(referrersByTable.getOrDefault(name, Set.of()).size())
            + Math.min(MOST_FOR_WRITES, writesByTable.getOrDefault(name, 0.0))
            + MENTION_WEIGHT
                * Math.sqrt((double) Math.min(MOST_MENTIONS, subjects.mentionsOf(name)))
            + (partsOfTheFirst.contains(name) ? PART_OF_THE_FIRST : 0);
    return sum * StrictMath.pow(QUALIFIED_FACTOR, qualifiers(name));
  }

  /** Counts a name's further words, and one more if it begins with the name of another table. */
  private int qualifiers(String table) {
    String key = CommonWords.singularKey(table);
    boolean extendsAnother =
        IntStream.range(1, key.length()).anyMatch(end -> names.contains(key.substring(0, end)));
    return Words.of(table).size() - 1 + (extendsAnother ? 1 : 0);
  }

  private static Stream<String> tablesOf(Flow.Step step) {
    return step.kind() == Flow.Kind.STORE
        ? Stream.of(step.detail().split(", ", -1))
        : Stream.empty();
  }
}
