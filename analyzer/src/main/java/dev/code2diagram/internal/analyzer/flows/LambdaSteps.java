package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the steps of a body that belong to a lambda which is given to a call. A body lists them
 * among its own, but they run only once that call has begun, and inside its {@code try}.
 */
final class LambdaSteps {
  private final IdentityHashMap<BodyStep, Lambda> outermostLambda = new IdentityHashMap<>(0);
  private final IdentityHashMap<BodyStep, List<BodyStep>> stepsByCall = new IdentityHashMap<>(0);

  private record Lambda(BodyStep.Invoke givenTo, int size) {}

  LambdaSteps(List<BodyStep> body) {
    for (BodyStep step : body) {
      if (step instanceof BodyStep.Invoke call) {
        call.arguments().stream()
            .filter(Expression::isFunction)
            .forEach(lambda -> note(call, lambda.steps()));
      }
    }
    for (BodyStep step : body) {
      Lambda lambda = outermostLambda.get(step);
      if (lambda != null) {
        stepsByCall.computeIfAbsent(lambda.givenTo(), key -> new ArrayList<>()).add(step);
      }
    }
  }

  /** Tells whether a step runs as part of another call. */
  boolean contains(BodyStep step) {
    return outermostLambda.containsKey(step);
  }

  /** Returns the steps of the lambdas that a call is given. */
  List<BodyStep> givenTo(BodyStep.Invoke call) {
    return stepsByCall.getOrDefault(call, List.of());
  }

  @SuppressWarnings("ReferenceEquality") // Two calls that are written alike are not one call.
  private void note(BodyStep.Invoke call, List<BodyStep> steps) {
    // A function that hands itself on, as a timer's does, stays where it is written.
    if (steps.stream().noneMatch(step -> step == call)) {
      var lambda = new Lambda(call, steps.size());
      // A lambda's steps include those of the lambdas inside it, so the outermost has most.
      steps.forEach(
          step ->
              outermostLambda.merge(
                  step, lambda, (one, other) -> one.size() >= other.size() ? one : other));
    }
  }
}
