package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what one member does: its steps, and its calls to the repository's methods. */
final class BodyRecorder {
  private static final int MOST_NESTED_TRIALS = 5_000;

  final List<Call> calls = new ArrayList<>();

  /**
   * How many method calls were bound to a declaration, led into a library, or had an unknown
   * receiver.
   */
  int resolved;

  int intoLibraries;
  int unknown;

  private String member = "";
  private List<BodyStep> steps = new ArrayList<>();
  private int trials;
  private int nestedTrials;

  /** The steps of a member of a named type. */
  List<BodyStep> of(String memberId, Runnable binding) {
    member = memberId;
    return collect(binding);
  }

  /** The steps that some binding adds, kept apart from those around them. */
  List<BodyStep> collect(Runnable binding) {
    List<BodyStep> outer = steps;
    steps = new ArrayList<>();
    binding.run();
    List<BodyStep> own = List.copyOf(steps);
    steps = outer;
    return own;
  }

  /** Binds an expression only to learn its type, and keeps nothing. */
  JavaType tryOut(Supplier<JavaType> binding) {
    // Overloads of overloads multiply.
    nestedTrials = trials == 0 ? 0 : nestedTrials + 1;
    if (nestedTrials > MOST_NESTED_TRIALS) {
      return JavaType.UNKNOWN;
    }
    trials++;
    JavaType type = binding.get();
    trials--;
    return type;
  }

  boolean isTrial() {
    return trials > 0;
  }

  void add(BodyStep step) {
    if (trials == 0) {
      steps.add(step);
      if (step instanceof BodyStep.Invoke invoke && !invoke.target().isEmpty()) {
        calls.add(new Call(member, invoke.target(), invoke.line()));
      }
    }
  }

  /** Steps that {@link #collect} gave, whose calls are recorded already. */
  void addAll(List<BodyStep> collected) {
    steps.addAll(collected);
  }

  void choose(@Nullable Expression subject, List<BodyStep.Arm> arms) {
    if (arms.stream().anyMatch(arm -> !arm.steps().isEmpty())) {
      add(new BodyStep.Choice(subject, List.copyOf(arms)));
    }
  }

  void repeat(@Nullable Expression over, boolean eachElement, List<BodyStep> body) {
    if (!body.isEmpty()) {
      add(new BodyStep.Repeat(over, eachElement, body));
    }
  }

  void count(boolean isResolved, boolean leadsIntoLibrary) {
    if (trials == 0) {
      resolved += isResolved ? 1 : 0;
      intoLibraries += !isResolved && leadsIntoLibrary ? 1 : 0;
      unknown += !isResolved && !leadsIntoLibrary ? 1 : 0;
    }
  }
}
