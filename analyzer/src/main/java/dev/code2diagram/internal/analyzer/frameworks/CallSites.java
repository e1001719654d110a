package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.util.IdentityHashMap;
import java.util.Optional;

/** Finds the method in which a call is written. The index is built when it is first needed. */
public final class CallSites {
  private final RecogniserContext context;
  private final IdentityHashMap<BodyStep.Invoke, BoundMethod> methods = new IdentityHashMap<>();

  public CallSites(RecogniserContext context) {
    this.context = context;
  }

  /** Returns nothing for a call outside the context's production code. */
  public Optional<BoundMethod> methodOf(BodyStep.Invoke call) {
    if (methods.isEmpty()) {
      context
          .methods()
          .forEach(method -> method.invocations().forEach(own -> methods.putIfAbsent(own, method)));
    }
    return Optional.ofNullable(methods.get(call));
  }
}
