package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a flow as a node of its call tree. A flow lists the steps of a method only where the
 * method is first called, which may be on a side branch. In the tree, every call of it has them.
 */
final class FlowCall {
  /** The note on a call of a method whose steps the flow has listed already. */
  private static final String AS_BEFORE = "as before";

  /** Repeating steps can double a tree at every level, so repeating ends at this many nodes. */
  private static final int MOST_REPEATED = 1500;

  private static final Pattern ERROR_RESULT =
      Pattern.compile("\\w*(Exception|Error|Throwable)\\w*(<.*)?");
  private static final Pattern ERROR_TYPE = Pattern.compile("\\w*(Exception|Error)|errors");
  private static final Pattern ERROR_WORD = Pattern.compile("errorf?|failure|fatalf?");

  final Flow.Step step;

  /** The step's note, or for a repeated call that of the first. */
  final String note;

  final @Nullable FlowCall parent;
  final List<FlowCall> children = new ArrayList<>();
  private final String name;
  private final String owner;
  private @Nullable List<FlowCall> below;
  private @Nullable List<String> words;
  private @Nullable Boolean writes;
  private @Nullable Map<Integer, List<FlowCall>> childrenByBlock;

  private FlowCall(Flow.Step step, String note, @Nullable FlowCall parent) {
    this.step = step;
    this.note = note;
    this.parent = parent;
    name = Ids.memberName(step.to());
    owner = Ids.owner(step.to());
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** Returns the root of a flow's tree, which stands for the call of the entry point. */
  static FlowCall treeOf(Flow flow) {
    var entry =
        new Flow.Step(
            "", flow.entry(), Flow.Kind.CALL, -1, flow.result(), "", "", "", List.of(), "", 0);
    var root = new FlowCall(entry, "", null);
    Map<String, FlowCall> firstCalls = new HashMap<>();
    List<FlowCall> stack = new ArrayList<>(List.of(root));
    int repeated = 0;
    for (Flow.Step step : flow.steps()) {
      stack.subList(step.depth() + 1, stack.size()).clear();
      FlowCall caller = stack.get(step.depth());
      firstCalls.putIfAbsent(caller.step.to(), caller);
      FlowCall first = step.note().equals(AS_BEFORE) ? firstCalls.get(step.to()) : null;
      var call =
          new FlowCall(
              step, first == null ? step.note().replace(AS_BEFORE, "") : first.note, caller);
      stack.add(call);
      if (first != null && !call.isBelow(first)) {
        repeated += call.repeat(first, MOST_REPEATED - repeated);
      }
    }
    return root;
  }

  /** Copies the steps below another call to this one, and returns how many it copied. */
  private int repeat(FlowCall other, int most) {
    int copied = 0;
    for (FlowCall child : other.children) {
      if (copied < most) {
        copied += 1 + new FlowCall(child.step, child.note, this).repeat(child, most - copied - 1);
      }
    }
    return copied;
  }

  String name() {
    return name;
  }

  /** Returns the words of the called method's name, in lower case. */
  List<String> words() {
    words = words == null ? Words.lowerCase(name) : words;
    return words;
  }

  String owner() {
    return owner;
  }

  /** Tells whether the step reaches a store, another program or a listener. */
  boolean hasEffect() {
    return step.kind() != Flow.Kind.CALL && step.kind() != Flow.Kind.THROW;
  }

  /** Tells whether a class or file calls one of its own methods. */
  boolean isInner() {
    return !hasEffect() && !hasAlternatives() && parent != null && owner().equals(parent.owner());
  }

  /**
   * Tells whether the called method has several implementations, of which the flow follows one or
   * none.
   */
  boolean hasAlternatives() {
    return note.contains("implementation");
  }

  /** Tells whether a call makes an exception or an error value, or reports one. */
  boolean isAboutFailure() {
    List<String> words = words();
    return !hasEffect()
        && (ERROR_RESULT.matcher(step.result()).matches()
            || ERROR_TYPE.matcher(Ids.simpleOwner(step.to())).matches()
            || (!words.isEmpty() && ERROR_WORD.matcher(words.get(words.size() - 1)).matches()));
  }

  /** Counts the calls of this call's method among the steps of its caller. */
  long timesCalledByItsCaller() {
    return parent == null
        ? 1
        : parent.children.stream().filter(other -> other.step.to().equals(step.to())).count();
  }

  /**
   * Tells whether the step is a statement of which neither the table nor the kind is known, such as
   * one that sets up a connection.
   */
  boolean isVague() {
    return step.detail().isEmpty()
        && CallEffects.kindOf(step).equals(Optional.of(CallEffects.Kind.USE));
  }

  boolean startsAnotherFlow() {
    return note.equals(Flow.OWN_FLOW);
  }

  boolean writes() {
    writes = writes == null ? hasEffect() && !DataFlowEdge.reads(step) && !isVague() : writes;
    return writes;
  }

  /** Returns the calls that lead to this one, the nearest first and the root last. */
  List<FlowCall> callers() {
    List<FlowCall> callers = new ArrayList<>();
    for (FlowCall caller = parent; caller != null; caller = caller.parent) {
      callers.add(caller);
    }
    return callers;
  }

  /** Returns all steps below this one, in execution order. */
  List<FlowCall> below() {
    if (below == null) {
      List<FlowCall> all = new ArrayList<>();
      for (FlowCall child : children) {
        all.add(child);
        all.addAll(child.below());
      }
      below = List.copyOf(all);
    }
    return below;
  }

  /** Returns the steps of the calling method that lie in any arm of a branch. */
  Stream<FlowCall> siblingsIn(Flow.Block branch) {
    return parent == null
        ? Stream.empty()
        : parent.childrenByBlock().getOrDefault(branch.id(), List.of()).stream();
  }

  private Map<Integer, List<FlowCall>> childrenByBlock() {
    if (childrenByBlock == null) {
      childrenByBlock = new HashMap<>();
      for (FlowCall child : children) {
        for (Flow.Block block : child.step.blocks()) {
          childrenByBlock.computeIfAbsent(block.id(), id -> new ArrayList<>()).add(child);
        }
      }
    }
    return childrenByBlock;
  }

  private boolean isBelow(FlowCall other) {
    return callers().contains(other);
  }
}
