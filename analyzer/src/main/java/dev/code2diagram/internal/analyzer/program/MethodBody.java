package dev.code2diagram.internal.analyzer.program;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a method. Dozens of recognisers ask for its calls, so these are collected only once.
 */
final class MethodBody extends AbstractList<BodyStep> {
  private final List<BodyStep> steps;
  private volatile @Nullable List<BodyStep.Invoke> invocations;

  private MethodBody(List<BodyStep> steps) {
    this.steps = steps;
  }

  static MethodBody of(List<BodyStep> steps) {
    return steps instanceof MethodBody body ? body : new MethodBody(steps);
  }

  List<BodyStep.Invoke> invocations() {
    List<BodyStep.Invoke> known = invocations;
    if (known == null) {
      known = List.copyOf(BodyStep.invocationsIn(steps));
      invocations = known;
    }
    return known;
  }

  @Override
  public BodyStep get(int index) {
    return steps.get(index);
  }

  @Override
  public int size() {
    return steps.size();
  }
}
