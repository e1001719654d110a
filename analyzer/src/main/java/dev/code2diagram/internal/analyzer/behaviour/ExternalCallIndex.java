package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognisers;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The calls of production code that reach beyond it. */
final class ExternalCallIndex {
  /** A call with its effect. */
  record Found(BoundMethod in, BodyStep.Invoke call, ExternalCall effect) {}

  private final List<Found> all = new ArrayList<>();
  private final IdentityHashMap<BodyStep.Invoke, ExternalCall> byCall = new IdentityHashMap<>();

  /**
   * A library that builds requests to no host in particular talks to no system; an application
   * does.
   */
  ExternalCallIndex(List<Found> found, boolean isApplication) {
    for (Found one : found) {
      if (isApplication
          || !(one.effect() instanceof ExternalCall.Request request && request.host().isEmpty())) {
        all.add(one);
        byCall.put(one.call(), one.effect());
      }
    }
  }

  static List<Found> find(RecogniserContext context, Map<String, String> tableByType) {
    List<Found> found = new ArrayList<>();
    BiFunction<BoundType, BodyStep.Invoke, Optional<ExternalCall>> recognise =
        Recognisers.effects(context, tableByType);
    for (BoundType type : context.program().types()) {
      for (BoundMethod method : type.methods()) {
        for (BodyStep.Invoke call : method.invocations()) {
          recognise
              .apply(type, call)
              .ifPresent(effect -> found.add(new Found(method, call, effect)));
        }
      }
    }
    return found;
  }

  List<Found> all() {
    return all;
  }

  Optional<ExternalCall> of(BodyStep.Invoke call) {
    return Optional.ofNullable(byCall.get(call));
  }
}
