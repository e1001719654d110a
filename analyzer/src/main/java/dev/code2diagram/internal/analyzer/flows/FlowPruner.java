package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.model.Flow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shortens a long flow. The deepest calls go first, but never those on the way to a store, a
 * request or an event.
 */
final class FlowPruner {
  private static final int COMFORTABLE_STEPS = 200;
  private static final int MOST_STEPS = 600;

  /** The calls of the entry point and of the methods that it calls always stay. */
  private static final int LEAST_DEPTH = 2;

  private FlowPruner() {}

  static List<Flow.Step> shortened(List<Flow.Step> steps) {
    boolean[] hasEffect = withEffects(steps);
    int limit = steps.stream().mapToInt(Flow.Step::depth).max().orElse(0);
    List<Flow.Step> kept = steps;
    for (; limit >= LEAST_DEPTH && kept.size() > COMFORTABLE_STEPS; limit--) {
      int depth = limit;
      List<Flow.Step> shallower =
          IntStream.range(0, steps.size())
              .filter(at -> hasEffect[at] || steps.get(at).depth() < depth)
              .mapToObj(steps::get)
              .toList();
      if (2 * shallower.size() < COMFORTABLE_STEPS && kept.size() <= MOST_STEPS) {
        // One level holds most of the flow, and without it little would be left to tell.
        break;
      }
      kept = shallower;
    }
    return kept.stream().limit(MOST_STEPS).toList();
  }

  /** Marks each step that has an effect, and the calls that it lies in. */
  private static boolean[] withEffects(List<Flow.Step> steps) {
    boolean[] marked = new boolean[steps.size()];
    Set<String> methodsWithEffects = new HashSet<>();
    Deque<Integer> callers = new ArrayDeque<>();
    for (int at = 0; at < steps.size(); at++) {
      Flow.Step step = steps.get(at);
      while (callers.size() > step.depth()) {
        callers.pop();
      }
      callers.push(at);
      // A method is followed only once, but has its effect each time that it is called.
      if ((step.kind() != Flow.Kind.CALL && step.kind() != Flow.Kind.THROW)
          || methodsWithEffects.contains(step.to())) {
        for (int caller : callers) {
          marked[caller] = true;
          methodsWithEffects.add(steps.get(caller).to());
        }
      }
    }
    return marked;
  }
}
