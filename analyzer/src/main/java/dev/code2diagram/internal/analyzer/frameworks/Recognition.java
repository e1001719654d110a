package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.util.List;

/** What all recognisers found in a program. */
public record Recognition(
    List<HttpRoute> routes, List<EntryTrigger> triggers, List<FoundCall> calls) {
  /** A call that reaches outside the repository's code, with the method that makes it. */
  public record FoundCall(BoundMethod in, BodyStep.Invoke call, ExternalCall effect) {}
}
