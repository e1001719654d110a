package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the steps of a body that belong to a lambda which is given to a call. A body lists them
 * where they are written, before that call, but they run only once the call has begun.
 */
final class Callbacks {
  private final IdentityHashMap<BodyStep, BodyStep> receivingCall = new IdentityHashMap<>(0);
  private final IdentityHashMap<BodyStep, List<BodyStep>> stepsByCall = new IdentityHashMap<>(0);

  Callbacks(List<BodyStep> body) {
    // An outer call comes after the calls in its lambda, and so takes their lambdas' steps too.
    for (BodyStep step : body) {
      if (step instanceof BodyStep.Invoke call) {
        for (Expression argument : call.arguments()) {
          if (argument.isFunction()) {
            argument.steps().forEach(inner -> receivingCall.put(inner, call));
          }
        }
      }
    }
    IdentityHashMap<BodyStep, BodyStep> earlier = new IdentityHashMap<>(0);
    for (BodyStep step : receivingCall.isEmpty() ? List.<BodyStep>of() : body) {
      earlier.put(step, step);
      BodyStep call = receivingCall.get(step);
      // A function that hands itself on, as a timer's does, has no later call to wait for.
      if (call == null || earlier.containsKey(call)) {
        receivingCall.remove(step);
      } else {
        stepsByCall.computeIfAbsent(call, key -> new ArrayList<>()).add(step);
      }
    }
  }

  /** Tells whether a step runs with a later call. */
  boolean contains(BodyStep step) {
    return receivingCall.containsKey(step);
  }

  /** Returns the steps of the lambdas that a call is given. */
  List<BodyStep> givenTo(BodyStep.Invoke call) {
    return stepsByCall.getOrDefault(call, List.of());
  }
}
