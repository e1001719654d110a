package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives each call of one platform its target and its receiver's type, and counts the outcomes. */
final class CallResolver {
  private final StaticTypeFinder inference = new StaticTypeFinder();
  private final List<Call> calls = new ArrayList<>();
  private long resolved;
  private long intoLibraries;
  private long unknown;

  void resolveIn(BoundMethod method) {
    method.forEachStep(
        step -> {
          if (step instanceof BodyStep.Invoke call) {
            resolve(method, call);
          } else if (step instanceof BodyStep.Change change) {
            noteType(change.object());
          }
        });
  }

  List<Call> calls() {
    return calls;
  }

  Coverage.Calls counts() {
    return new Coverage.Calls(resolved, intoLibraries, unknown);
  }

  private void resolve(BoundMethod caller, BodyStep.Invoke call) {
    Stream.of(
            Stream.ofNullable(call.receiver()),
            call.arguments().stream(),
            call.keywords().values().stream())
        .flatMap(parts -> parts)
        .forEach(this::noteType);
    if (call.callee() instanceof LinkedExpression callee) {
      callee.inferredType = inference.of(callee);
    }
    LinkedFunction target = inference.targetOf(call);
    if (target != null
        && !target.methodId().isEmpty()
        && call.callee() instanceof LinkedExpression callee) {
      callee.calledMethod = target.methodId();
      calls.add(new Call(caller.id(), target.methodId(), call.line()));
    }
    StaticType callee = inference.calleeOf(call);
    StaticType receiver = call.receiver() == null ? null : inference.of(call.receiver());
    if (target != null || callee instanceof StaticType.Own) {
      resolved++;
    } else if (callee != null || (receiver != null && !(receiver instanceof StaticType.Own))) {
      intoLibraries++;
    } else {
      unknown++;
    }
  }

  private void noteType(Expression expression) {
    if (expression instanceof LinkedExpression linked) {
      linked.inferredType = inference.of(linked);
      LinkedFunction function = inference.namedBy(linked);
      if (function != null) {
        linked.calledMethod = function.methodId();
      }
    }
  }
}
