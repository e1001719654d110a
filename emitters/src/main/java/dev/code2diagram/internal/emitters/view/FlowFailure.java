package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ThrownException;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A way in which a flow can end early: an exception that nothing in the flow catches, an error that
 * is returned, or a refusal of the request.
 *
 * @param status the HTTP status that the exception becomes, or 0 if none is known
 * @param conditions the branches around the throw in its method, the outermost first
 * @param cause the id of the method whose error it passes on, or an empty string if none is known
 * @param isWrapped whether it only gives another name to an error that has happened elsewhere
 */
public record FlowFailure(
    Flow.Step step, int status, List<String> conditions, String cause, boolean isWrapped) {
  /** The check of an error value follows its call within this many lines. */
  private static final int MOST_LINES_TO_CHECK = 3;

  private static final int MOST_IN_NOTE = 3;

  /** The status that any exception becomes unless it is given another. */
  private static final int UNHANDLED = 500;

  /** Returns a flow's failures, those nearest its entry point first. */
  public static List<FlowFailure> of(CodebaseIndex index, Flow flow) {
    return FlowCall.treeOf(flow).below().stream()
        .filter(call -> call.step.kind() == Flow.Kind.THROW)
        .filter(call -> !call.step.note().equals(Flow.CAUGHT))
        // What a listener or another service throws does not reach the caller as it is.
        .filter(call -> call.callers().stream().noneMatch(FlowCall::hasEffect))
        .filter(call -> call.callers().stream().noneMatch(FlowBranches::isInErrorHandler))
        .filter(call -> !Ids.simpleOwner(call.owner()).equals("Throwable"))
        .filter(call -> !isDealtWith(call))
        .map(
            call ->
                new FlowFailure(
                    call.step,
                    statusOf(index, call.step),
                    conditionsOf(call),
                    causeOf(index, call),
                    FlowBranches.isInErrorHandler(call)))
        .distinct()
        .sorted(Comparator.comparingInt(failure -> failure.step.depth()))
        .toList();
  }

  /**
   * Returns one note for all failures that surely reach the caller, or an empty string if there are
   * none.
   */
  static String note(List<FlowFailure> failures) {
    Map<String, Set<Integer>> statuses = new LinkedHashMap<>();
    for (FlowFailure failure : failures) {
      if (failure.step.note().equals(Flow.RETURNED)) {
        continue;
      } else if (failure.step.note().equals(Flow.ANSWERED)) {
        statuses.put("status " + failure.status, Set.of());
        continue;
      }
      statuses
          .computeIfAbsent(Ids.simpleOwner(failure.step.to()), name -> new HashSet<>())
          .add(failure.status);
    }
    List<String> names =
        statuses.entrySet().stream()
            .map(entry -> entry.getKey() + suffix(entry.getValue()))
            .toList();
    if (names.isEmpty()) {
      return "";
    }
    return "Can fail with "
        + (names.size() <= MOST_IN_NOTE
            ? English.listWithOr(names)
            : English.list(names, MOST_IN_NOTE));
  }

  /** Returns a suffix such as " (404)" if an exception always becomes the same, chosen status. */
  private static String suffix(Set<Integer> statuses) {
    int status = statuses.size() == 1 ? statuses.iterator().next() : 0;
    return status == 0 || status == UNHANDLED ? "" : " (" + status + ")";
  }

  /** That an earlier guard was passed goes without saying, unless there is no other condition. */
  private static List<String> conditionsOf(FlowCall call) {
    var branches = new FlowBranches();
    List<Flow.Block> arms = call.step.blocks().stream().filter(block -> !block.loop()).toList();
    return arms.stream()
        .filter(
            arm ->
                arm.equals(arms.get(arms.size() - 1))
                    || branches.roleOf(call, arm) != FlowBranches.Role.AFTER_GUARD)
        .map(arm -> FlowBranches.standaloneLabel(call, arm))
        .toList();
  }

  private static int statusOf(CodebaseIndex index, Flow.Step step) {
    if (step.note().equals(Flow.ANSWERED)) {
      return Integer.parseInt(step.detail());
    }
    var place = new Evidence(step.from(), step.file(), step.line());
    return index.codebase().behaviour().errors().stream()
        .filter(failure -> failure.status() > 0 && failure.thrownAt().contains(place))
        .map(ThrownException::status)
        .findFirst()
        .orElse(0);
  }

  /**
   * Tells whether a method on the way to a returned error has a branch that asks for it by name.
   */
  private static boolean isDealtWith(FlowCall call) {
    return call.step.note().equals(Flow.RETURNED)
        && call.callers().stream()
            .flatMap(caller -> caller.children.stream())
            .flatMap(other -> other.step.blocks().stream())
            .anyMatch(
                block -> !call.owner().equals("Error") && block.label().contains(call.owner()));
  }

  /**
   * Returns the call on the line before the check of an error value, in whose arm a failure lies.
   */
  private static String causeOf(CodebaseIndex index, FlowCall call) {
    List<Flow.Block> blocks = call.step.blocks();
    if (call.parent == null
        || blocks.isEmpty()
        || !blocks.get(blocks.size() - 1).label().equals("on error")) {
      return "";
    }
    return call.parent.children.stream()
        .map(other -> other.step)
        .filter(other -> other.blocks().equals(blocks.subList(0, blocks.size() - 1)))
        .filter(
            other ->
                other.line() < call.step.line()
                    && call.step.line() - other.line() <= MOST_LINES_TO_CHECK)
        .filter(
            other ->
                index
                    .member(other.to())
                    .filter(called -> called.type().contains("error"))
                    .isPresent())
        .reduce((first, second) -> second)
        .map(Flow.Step::to)
        .orElse("");
  }
}
