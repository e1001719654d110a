package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells what a flow, or one call in it, does to the world: what it reads, writes and sends. */
public final class CallEffects {
  /** Matches the name of a store's method that surely changes data. */
  private static final Pattern WRITING_NAME =
      Pattern.compile(
          "(?i)(?!.*(query|statement|criteria)$)(bulk_?|batch_?)?(save|insert|create|update|upsert|delete|remove|put|persist|merge|add|set|store|write|incr|decr).*");

  /** The kinds of effect, the most important first. */
  public enum Kind {
    WRITE,
    REMOTE,
    EVENT,
    READ,
    /** An access to a store of which it is not known whether it reads or writes. */
    USE,
    THROW
  }

  /**
   * One effect of a call.
   *
   * @param isConditional whether a branch or a loop lies between the call and the effect
   * @param hasAlternatives whether the way to it leads through one of several implementations
   */
  public record Effect(Kind kind, Flow.Step step, boolean isConditional, boolean hasAlternatives) {}

  private final FlowCall root;

  /**
   * Equal steps of a generic class may lead to different tables, so each is known by its identity.
   */
  private final IdentityHashMap<Flow.Step, FlowCall> calls = new IdentityHashMap<>();

  public CallEffects(Flow flow) {
    root = FlowCall.treeOf(flow);
    root.below().forEach(call -> calls.putIfAbsent(call.step, call));
  }

  /** Returns the effects of the whole flow, in execution order. */
  public List<Effect> all() {
    return below(root);
  }

  /** Returns the effects of the method that a step calls, without that of the step itself. */
  public List<Effect> below(Flow.Step step) {
    FlowCall call = calls.get(step);
    return call == null ? List.of() : below(call);
  }

  /**
   * Returns the kind of a step's own effect, or nothing for a plain call or a failure that is no
   * uncaught exception.
   */
  public static Optional<Kind> kindOf(Flow.Step step) {
    return switch (step.kind()) {
      case CALL -> Optional.empty();
      case THROW -> step.note().isEmpty() ? Optional.of(Kind.THROW) : Optional.empty();
      case REMOTE -> Optional.of(Kind.REMOTE);
      case EVENT -> Optional.of(Kind.EVENT);
      case STORE -> Optional.of(accessOf(step));
    };
  }

  /** Tells whether a step surely changes the one table or store that it names. */
  public static boolean writes(Flow.Step step) {
    return step.kind() == Flow.Kind.STORE && accessOf(step) == Kind.WRITE;
  }

  private static Kind accessOf(Flow.Step step) {
    if (DataFlowEdge.reads(step)) {
      return Kind.READ;
    }
    boolean writes =
        step.access() == Flow.Access.WRITE
            || WRITING_NAME.matcher(Ids.memberName(step.to())).matches();
    // A statement that names several tables may change only one of them.
    return writes && !step.detail().contains(", ") ? Kind.WRITE : Kind.USE;
  }

  private static List<Effect> below(FlowCall call) {
    List<Effect> effects = new ArrayList<>();
    collect(call, false, call.hasAlternatives(), effects);
    return effects;
  }

  private static void collect(
      FlowCall caller, boolean isConditional, boolean hasAlternatives, List<Effect> effects) {
    for (FlowCall call : caller.children) {
      boolean isInBlock = isConditional || !call.step.blocks().isEmpty();
      kindOf(call.step)
          .ifPresent(kind -> effects.add(new Effect(kind, call.step, isInBlock, hasAlternatives)));
      // What another service does on receiving a request is not this code's own effect.
      if (call.step.kind() != Flow.Kind.REMOTE) {
        collect(call, isInBlock, hasAlternatives || call.hasAlternatives(), effects);
      }
    }
  }
}
