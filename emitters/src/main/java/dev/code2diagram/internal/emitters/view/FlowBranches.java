package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the branches on a method's successful path from its failures and its special cases. */
final class FlowBranches {
  static final String OTHERWISE = "otherwise";
  static final String UNLESS = "unless ";

  /** Matches the label of a handler of exceptions, and a test for an error value. */
  private static final Pattern FAILED =
      Pattern.compile(
          "on .*|(?:.* is )?(?:let )?Err\\b.*|errors\\.(?:Is|As)\\(.*"
              + "|(?:e|t|ex|\\w*(?:[eE]rr|[eE]rror|[eE]xception|[tT]hrowable))(?: !==? (?:nil|null|…))?");

  /** Matches the test of code that sets something up when it is first needed. */
  private static final Pattern FIRST_USE =
      Pattern.compile("(?i)(!|not )[\\w.]*initiali[sz]ed(\\(\\))?");

  private static final String OPERAND = "(?:[\\w.]++|\\([^()!]*+\\))++";

  private static final Pattern NEGATION = Pattern.compile("(?:!|not )(" + OPERAND + ")");
  private static final Pattern INEQUALITY = Pattern.compile(OPERAND + " !==? " + OPERAND);
  private static final double USUAL_ARM = 0.9;
  private static final double SPECIAL_ARM = 0.62;
  private static final double SHORTCUT_ARM = 0.35;

  /** The part that an arm of a branch plays in its method. */
  enum Role {
    /** It handles an error, or ends by throwing one. */
    FAILURE,
    /** It is the rest of the method, after an early exit that does nothing worth showing. */
    AFTER_GUARD,
    /** It is most of the method, after an early exit that does something of its own. */
    MAIN,
    /** It is a loop, an {@code else}, or the arm that holds most of the method. */
    USUAL,
    /**
     * It leaves the method before its main part, as the arm for {@code --help} or a cache hit does,
     * or it runs only once.
     */
    SHORTCUT,
    SPECIAL
  }

  private record Arm(FlowCall caller, Flow.Block block) {}

  private final Map<Arm, Role> roles = new HashMap<>();

  /** Returns how likely a step is on its method's successful path, from 0 for never to 1. */
  double likelihood(FlowCall call) {
    double likelihood = 1;
    for (Flow.Block block : call.step.blocks()) {
      likelihood *=
          switch (roleOf(call, block)) {
            case FAILURE -> 0;
            case AFTER_GUARD, MAIN -> 1;
            case USUAL -> block.loop() ? 1 : USUAL_ARM;
            case SPECIAL -> SPECIAL_ARM;
            case SHORTCUT -> SHORTCUT_ARM;
          };
    }
    return likelihood;
  }

  /** Tells whether a step is part of dealing with a failure that has already happened. */
  static boolean isInErrorHandler(FlowCall call) {
    return call.step.blocks().stream().anyMatch(block -> FAILED.matcher(block.label()).matches());
  }

  /** Returns the role of one of the blocks around a step. */
  Role roleOf(FlowCall call, Flow.Block block) {
    FlowCall caller = call.parent;
    return caller == null || block.loop()
        ? Role.USUAL
        : roles.computeIfAbsent(new Arm(caller, block), arm -> classify(caller, call, block));
  }

  /** Returns a label that can stand without the other arms: "unless x" in place of "otherwise". */
  static String standaloneLabel(FlowCall call, Flow.Block block) {
    if (!block.label().equals(OTHERWISE)) {
      return withoutDoubleNegation(block.label());
    }
    List<String> others =
        otherArms(call, block).stream()
            .map(Flow.Block::label)
            .filter(label -> !label.equals("present") && !label.equals("absent"))
            .toList();
    if (others.isEmpty()) {
      return OTHERWISE;
    }
    return others.size() > 2
        ? "in any other case"
        : withoutDoubleNegation(UNLESS + String.join(" or ", others));
  }

  /** Returns "x" for "unless !x", "x == y" for "unless x != y", and any other label unchanged. */
  private static String withoutDoubleNegation(String label) {
    if (!label.startsWith(UNLESS)) {
      return label;
    }
    String condition = label.substring(UNLESS.length());
    Matcher negation = NEGATION.matcher(condition);
    if (negation.matches()) {
      return negation.group(1);
    }
    return INEQUALITY.matcher(condition).matches() ? condition.replace(" !=", " ==") : label;
  }

  private static Role classify(FlowCall caller, FlowCall call, Flow.Block block) {
    if (fails(caller, block)) {
      return Role.FAILURE;
    }
    List<Flow.Block> others = otherArms(call, block);
    if (isRest(block)) {
      if (endsTheMethod(caller, block) && others.stream().allMatch(arm -> fails(caller, arm))) {
        return Role.AFTER_GUARD;
      }
      return outweighs(caller, block, others) ? Role.MAIN : Role.USUAL;
    } else if (FIRST_USE.matcher(block.label()).matches()
        || others.stream().anyMatch(arm -> isRest(arm) && outweighs(caller, arm, List.of(block)))) {
      return Role.SHORTCUT;
    }
    boolean hasElse = others.stream().anyMatch(arm -> !fails(caller, arm));
    return !hasElse && 2 * sizeOf(caller, block) > caller.below().size()
        ? Role.USUAL
        : Role.SPECIAL;
  }

  private static boolean isRest(Flow.Block arm) {
    return arm.label().equals(OTHERWISE) || arm.label().startsWith(UNLESS);
  }

  private static boolean endsTheMethod(FlowCall caller, Flow.Block arm) {
    return caller.children.get(caller.children.size() - 1).step.blocks().contains(arm);
  }

  /** Tells whether an arm ends the method, and does over twice as much as each of some others. */
  private static boolean outweighs(FlowCall caller, Flow.Block arm, List<Flow.Block> others) {
    int size = sizeOf(caller, arm);
    return endsTheMethod(caller, arm)
        && others.stream().allMatch(other -> size > 2 * sizeOf(caller, other));
  }

  private static int sizeOf(FlowCall caller, Flow.Block arm) {
    return stepsIn(caller, arm).stream().mapToInt(step -> 1 + step.below().size()).sum();
  }

  private static boolean fails(FlowCall caller, Flow.Block arm) {
    List<FlowCall> inside = stepsIn(caller, arm);
    FlowCall last = inside.get(inside.size() - 1);
    List<Flow.Block> blocks = last.step.blocks();
    boolean throwsAtEnd = last.step.kind() == Flow.Kind.THROW;
    // The rest of a method may end in a throw too, after a loop or a branch that has returned.

    boolean doesLittleElse = inside.size() <= 2 && inside.stream().noneMatch(FlowCall::writes);
    return FAILED.matcher(arm.label()).matches()
        || (blocks.get(blocks.size() - 1).equals(arm)
            && ((throwsAtEnd && !isRest(arm))
                || ((throwsAtEnd || last.isAboutFailure()) && doesLittleElse)));
  }

  private static List<FlowCall> stepsIn(FlowCall caller, Flow.Block arm) {
    return caller.children.stream().filter(step -> step.step.blocks().contains(arm)).toList();
  }

  private static List<Flow.Block> otherArms(FlowCall call, Flow.Block block) {
    return call.siblingsIn(block)
        .flatMap(step -> step.step.blocks().stream())
        .filter(other -> other.id() == block.id() && !other.equals(block))
        .distinct()
        .toList();
  }
}
