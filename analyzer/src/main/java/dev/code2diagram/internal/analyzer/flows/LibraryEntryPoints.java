package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.entrypoints.RepeatingTasks;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Guesses a library's entry points: the public methods that lie nearest its top package and reach
 * most types.
 */
public final class LibraryEntryPoints {
  private static final int MOST = 30;
  private static final int MOST_OF_ONE_TYPE = 3;

  /** A project with more commands than this is a tool, and its commands are its ways in. */
  private static final int MOST_COMMANDS_OF_A_LIBRARY = 4;

  /** A large library may serve a few routes for its own control. */
  private static final int MOST_ROUTES_OF_A_LIBRARY = 5;

  private static final int TYPES_FOR_EACH_ROUTE = 100;

  private static final int CANDIDATES = 3000;
  private static final int REACH_DEPTH = 6;
  private static final int MOST_REACHED = 200;
  private static final double STATIC_BONUS = 1.5;
  private static final double PENALTY_PER_PACKAGE_LEVEL = 2.0;
  private static final double PENALTY_PER_PARAMETER = 0.1;

  private LibraryEntryPoints() {}

  /**
   * Returns the triggers that were found. If only main methods and a few commands lead into the
   * program, it adds its guesses.
   */
  public static List<EntryTrigger> complete(Recognition found, Program program) {
    List<EntryTrigger> triggers = found.triggers();
    if (found.routes().size()
            > Math.min(MOST_ROUTES_OF_A_LIBRARY, program.types().size() / TYPES_FOR_EACH_ROUTE)
        || triggers.stream()
            .anyMatch(
                trigger ->
                    trigger.kind() != EntryPoint.Kind.MAIN
                        && trigger.kind() != EntryPoint.Kind.COMMAND
                        && !trigger.label().equals(RepeatingTasks.LABEL)
                        && trigger.kind() != EntryPoint.Kind.LOOP
                        && trigger.kind() != EntryPoint.Kind.CONNECTION)
        || triggers.stream().filter(trigger -> trigger.kind() == EntryPoint.Kind.COMMAND).count()
            > MOST_COMMANDS_OF_A_LIBRARY) {
      return triggers;
    }
    List<BoundType> types =
        program.types().stream()
            .filter(
                type ->
                    type.model().topLevel()
                        && type.model().modifiers().contains("public")
                        && !type.model().generated()
                        && !type.id().contains(".internal."))
            .toList();
    int shallowest = types.stream().mapToInt(LibraryEntryPoints::depth).min().orElse(0);
    Map<BoundMethod, Double> scores = new LinkedHashMap<>();
    types.stream()
        .sorted(Comparator.comparingInt(LibraryEntryPoints::depth))
        .flatMap(type -> type.methods().stream())
        .filter(
            method ->
                method.modifiers().contains("public")
                    && method.hasBody()
                    && !method.isAccessor()
                    && !method
                        .name()
                        .matches("<.*|_.*|main|toString|equals|hashCode|clone|fmt|String")
                    && !method.has("Deprecated"))
        .limit(CANDIDATES)
        .forEach(method -> scores.put(method, score(method, shallowest, program)));
    Map<String, Integer> perType = new HashMap<>();
    Set<String> names = new HashSet<>();
    Stream<EntryTrigger> central =
        scores.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .sorted(Map.Entry.<BoundMethod, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList()
            .stream()
            .filter(
                method ->
                    names.add(Ids.shortName(method.id()))
                        && perType.merge(method.owner(), 1, Integer::sum) <= MOST_OF_ONE_TYPE)
            .limit(MOST)
            .map(
                method -> EntryTrigger.of(EntryPoint.Kind.API, Ids.shortName(method.id()), method));
    return Stream.concat(triggers.stream(), central).toList();
  }

  /**
   * Tells whether the code is Java or Kotlin without settings, which nothing but its API and main
   * methods lead into.
   */
  public static boolean isJvmLibrary(
      List<HttpRoute> routes, List<EntryTrigger> triggers, RecogniserContext context) {
    return routes.isEmpty()
        && context.settings().entries().isEmpty()
        && triggers.stream().noneMatch(trigger -> trigger.kind() == EntryPoint.Kind.COMMAND)
        && triggers.stream()
            .filter(trigger -> trigger.kind() == EntryPoint.Kind.API)
            .anyMatch(
                trigger ->
                    context.program().ownerOf(trigger.handler()).model().language().runsOnJvm());
  }

  private static double score(BoundMethod method, int shallowest, Program program) {
    return Math.sqrt((double) typesReached(method, program) * overloads(method, program))
        * (method.modifiers().contains("static") || implementsAStandard(method, program)
            ? STATIC_BONUS
            : 1)
        / (1 + PENALTY_PER_PACKAGE_LEVEL * (depth(program.ownerOf(method)) - shallowest))
        / (1 + PENALTY_PER_PARAMETER * method.parameters().size());
  }

  /**
   * Counts a method's overloads. Authors give many to the method that they expect everyone to call.
   */
  private static long overloads(BoundMethod method, Program program) {
    return program.ownerOf(method).methods().stream()
        .filter(other -> other.name().equals(method.name()))
        .count();
  }

  /** Users call such a method through an interface of the JDK or of a library. */
  private static boolean implementsAStandard(BoundMethod method, Program program) {
    return method.has("Override") && program.lineage(method).size() == 1;
  }

  private static int depth(BoundType type) {
    return Words.segments(type.model().packageName()).size();
  }

  private static long typesReached(BoundMethod start, Program program) {
    Set<BoundMethod> seen = new HashSet<>(Set.of(start));
    List<BoundMethod> ring = List.of(start);
    for (int depth = 0; depth < REACH_DEPTH && seen.size() < MOST_REACHED; depth++) {
      ring =
          ring.stream()
              .flatMap(method -> method.invocations().stream())
              .flatMap(call -> program.method(call.target()).stream())
              .filter(method -> !method.isAccessor() && seen.add(method))
              .toList();
    }
    return seen.stream().map(BoundMethod::owner).distinct().count() - 1;
  }
}
