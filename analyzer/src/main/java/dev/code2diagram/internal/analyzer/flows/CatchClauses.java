package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps track of the exceptions that the {@code try} statements around a flow's step catch. */
final class CatchClauses {
  private final Program program;
  private final Deque<List<TypeReference>> open = new ArrayDeque<>();

  CatchClauses(Program program) {
    this.program = program;
  }

  /** Follows some steps inside a {@code try} that catches these types. */
  void around(List<TypeReference> caught, Runnable steps) {
    open.push(caught);
    steps.run();
    open.pop();
  }

  /**
   * Returns what the called method catches, and so what a function given to it may throw safely.
   */
  List<TypeReference> caughtBy(BodyStep.Invoke call) {
    List<TypeReference> caught = new ArrayList<>();
    BodyStep.forEach(
        program.method(call.target()).map(BoundMethod::body).orElse(List.of()),
        step -> {
          if (step instanceof BodyStep.Guarded guarded) {
            caught.addAll(guarded.caught());
          }
        });
    return caught;
  }

  boolean catches(TypeReference thrown) {
    Set<String> kinds =
        new HashSet<>(
            List.of(
                "java.lang.Throwable",
                "java.lang.Exception",
                BodyStep.Guarded.ANYTHING.key(),
                thrown.key()));
    program
        .type(thrown.id())
        .ifPresent(type -> type.ancestors().forEach(ancestor -> kinds.add(ancestor.key())));
    return open.stream().flatMap(List::stream).anyMatch(caught -> kinds.contains(caught.key()));
  }
}
