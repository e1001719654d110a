package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Finds a handler that is wrapped where it is declared: {@code const list = logged(() => …)}. */
final class WrappedHandlers {
  private final Program program;
  private final InlineHandlers inlineHandlers;
  private final IdentityHashMap<BodyStep.Invoke, BoundMethod> callers = new IdentityHashMap<>();

  WrappedHandlers(Program program, InlineHandlers inlineHandlers) {
    this.program = program;
    this.inlineHandlers = inlineHandlers;
  }

  /** Returns the function that was given to the wrapper that made this value, if there is one. */
  Optional<BoundMethod> inside(Value value, String name) {
    List<Trail.Frame> calls = value.trail().calls();
    if (calls.isEmpty()
        || !(value.form() instanceof Form.Function made)
        || !made.methodId().isEmpty()) {
      return Optional.empty();
    }
    BodyStep.Invoke wrapping = calls.get(0).call().invoke();
    if (wrapping.arguments().size() != 1) {
      return Optional.empty();
    }
    for (Value inner : ValueTracer.trace(wrapping.arguments().get(0), Trail.START)) {
      if (inner.form() instanceof Form.Function function) {
        // A lambda gets its method in the file where it is written, so that its lines are right.
        return program
            .method(function.methodId())
            .or(
                () ->
                    callerOf(wrapping)
                        .filter(caller -> wrapping.arguments().contains(inner.origin()))
                        .map(
                            caller ->
                                inlineHandlers.of(
                                    inner.origin(), name, caller, wrapping.line(), program)));
      }
    }
    return Optional.empty();
  }

  private Optional<BoundMethod> callerOf(BodyStep.Invoke call) {
    if (callers.isEmpty()) {
      for (BoundType type : program.types()) {
        for (BoundMethod method : type.methods()) {
          method.invocations().forEach(made -> callers.putIfAbsent(made, method));
        }
      }
    }
    return Optional.ofNullable(callers.get(call));
  }
}
