package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.Context;
import dev.code2diagram.internal.analyzer.frameworks.Effect;
import dev.code2diagram.internal.analyzer.frameworks.Recognisers;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Step;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The calls of production code that reach beyond it. */
final class Effects {
  /** A call with its effect. */
  record Found(BoundMethod in, Step.Invoke call, Effect effect) {}

  private final List<Found> all = new ArrayList<>();
  private final IdentityHashMap<Step.Invoke, Effect> byCall = new IdentityHashMap<>();

  /**
   * A library that builds requests to no host in particular talks to no system; an application
   * does.
   */
  Effects(List<Found> found, boolean isApplication) {
    for (Found one : found) {
      if (isApplication
          || !(one.effect() instanceof Effect.Request request && request.host().isEmpty())) {
        all.add(one);
        byCall.put(one.call(), one.effect());
      }
    }
  }

  static List<Found> find(Context context, Map<String, String> tableByType) {
    List<Found> found = new ArrayList<>();
    BiFunction<BoundType, Step.Invoke, Optional<Effect>> recognise =
        Recognisers.effects(context, tableByType);
    for (BoundType type : context.program().types()) {
      for (BoundMethod method : type.methods()) {
        for (Step.Invoke call : method.invocations()) {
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

  Optional<Effect> of(Step.Invoke call) {
    return Optional.ofNullable(byCall.get(call));
  }
}
