package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes methods of the lambdas that handle routes, so that each route has a handler with a name.
 */
public final class InlineHandlers {
  private final Set<String> takenIds = new HashSet<>();
  private final Map<List<Object>, BoundMethod> byCode = new HashMap<>();

  /** Returns a name such as {@code getOrdersId} for the handler of {@code GET /orders/{id}}. */
  public static String nameFor(String verb, String path) {
    return Words.of(path).stream()
        .map(English::capitalized)
        .collect(Collectors.joining("", verb.toLowerCase(Locale.ROOT), ""));
  }

  /**
   * Returns the method for a lambda, in the type where the route is declared. A name that is taken
   * gets a number.
   */
  public BoundMethod of(
      Expression lambda, String name, BoundMethod declaredIn, int line, Program program) {
    return byCode.computeIfAbsent(
        List.of(lambda, declaredIn.owner()),
        key -> ofSteps(lambda.steps(), name, declaredIn, line, program));
  }

  /** Returns a new method for a part of another, such as one arm of a switch. */
  public BoundMethod ofSteps(
      List<BodyStep> steps, String name, BoundMethod declaredIn, int line, Program program) {
    String free = name;
    for (int copy = 2;
        program.method(idOf(declaredIn, free)).isPresent() || !takenIds.add(idOf(declaredIn, free));
        copy++) {
      free = name + copy;
    }
    return BoundMethod.ofInlineCode(
        declaredIn.owner(), free, line, List.of(), steps, declaredIn.file());
  }

  private static String idOf(BoundMethod declaredIn, String name) {
    return declaredIn.owner() + "#" + name + "()";
  }
}
