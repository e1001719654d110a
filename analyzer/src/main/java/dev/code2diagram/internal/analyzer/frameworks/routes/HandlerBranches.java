package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Divides the calls of an exception handler by the classes of exception that it tests for. */
record HandlerBranches(BoundMethod handler) {
  private static final Pattern TESTED_CLASS = Pattern.compile(" instanceof (?:\\w++\\.)*+(\\w++)");
  private static final Set<String> READS_OWN_STATUS =
      Set.of("getResponse", "getStatus", "getStatusCode", "getRawStatusCode", "findAnnotation");

  /**
   * Returns the calls of the first branch that tests for a class with one of these simple names.
   */
  Optional<List<BodyStep.Invoke>> branchFor(List<String> names) {
    return branches().stream()
        .filter(arm -> testedClasses(arm).anyMatch(names::contains))
        .findFirst()
        .map(arm -> BodyStep.invocationsIn(arm.steps()));
  }

  /** Returns the calls that are in no branch for a particular class. */
  List<BodyStep.Invoke> forAllOthers() {
    Set<BodyStep> inBranches = Collections.newSetFromMap(new IdentityHashMap<>());
    branches().forEach(arm -> inBranches.addAll(BodyStep.invocationsIn(arm.steps())));
    return handler.invocations().stream().filter(call -> !inBranches.contains(call)).toList();
  }

  /** Tells whether some calls ask an exception for the status that it carries. */
  static boolean passesOn(List<BodyStep.Invoke> calls) {
    return calls.stream().anyMatch(call -> READS_OWN_STATUS.contains(call.name()));
  }

  private List<BodyStep.Arm> branches() {
    List<BodyStep.Arm> arms = new ArrayList<>();
    handler.forEachStep(
        step -> {
          if (step instanceof BodyStep.Choice choice) {
            choice.arms().stream()
                .filter(arm -> testedClasses(arm).findAny().isPresent())
                .forEach(arms::add);
          }
        });
    return arms;
  }

  private static Stream<String> testedClasses(BodyStep.Arm arm) {
    return arm.tests().stream()
        .map(Expression::source)
        .filter(test -> !test.startsWith("!"))
        .flatMap(test -> TESTED_CLASS.matcher(test).results())
        .map(found -> found.group(1));
  }
}
