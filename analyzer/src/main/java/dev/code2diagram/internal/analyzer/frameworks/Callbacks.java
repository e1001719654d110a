package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the methods behind a function that is given to a library, wherever it is written. */
public final class Callbacks {
  private final Program program;
  private final CallSites callSites;
  private final InlineHandlers inlineHandlers = new InlineHandlers();

  public Callbacks(RecogniserContext context) {
    program = context.program();
    callSites = new CallSites(context);
  }

  /**
   * Returns a method for each of the repository's functions that an expression may be.
   *
   * @param name the name for a function that has none
   * @param givenIn the method that gives the function to the library, on that line
   */
  public List<BoundMethod> of(
      @Nullable Expression callback, Trail trail, String name, BoundMethod givenIn, int line) {
    List<BoundMethod> methods = new ArrayList<>();
    for (Value value : callback == null ? List.<Value>of() : ValueTracer.trace(callback, trail)) {
      BodyStep.Invoke call = value.call();
      if (value.form() instanceof Form.Function function) {
        methods.add(
            program
                .method(function.methodId())
                .orElseGet(() -> inline(value.origin(), name, givenIn, line)));
      } else if (call != null
          && call.name().matches("partial|HandlerFunc")
          && !call.arguments().isEmpty()) {
        program.method(methodIdOf(call.arguments().get(0), value.trail())).ifPresent(methods::add);
      } else if (call != null && call.name().equals("bind")) {
        Stream.ofNullable(call.receiver())
            .flatMap(bound -> program.method(methodIdOf(bound, value.trail())).stream())
            .forEach(methods::add);
      }
    }
    return methods.stream().distinct().toList();
  }

  private static String methodIdOf(Expression function, Trail trail) {
    return ValueTracer.trace(function, trail).get(0).form() instanceof Form.Function found
        ? found.methodId()
        : "";
  }

  /** An inline function has no place of its own, so it is placed at its first call. */
  private BoundMethod inline(Expression lambda, String name, BoundMethod givenIn, int line) {
    for (BodyStep.Invoke call : BodyStep.invocationsIn(lambda.steps())) {
      Optional<BoundMethod> around = callSites.methodOf(call);
      if (around.isPresent()) {
        return inlineHandlers.of(lambda, name, around.get(), call.line(), program);
      }
    }
    return inlineHandlers.of(lambda, name, givenIn, line, program);
  }
}
