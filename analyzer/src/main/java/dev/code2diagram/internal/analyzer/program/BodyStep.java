package dev.code2diagram.internal.analyzer.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a body does, in the order in which it happens. */
public sealed interface BodyStep {
  /**
   * A call, a method reference, or with the name {@code <init>} a creation.
   *
   * @param target the method's id when it is the repository's, else empty
   * @param on the type that it is called on
   * @param dispatches whether an override may run instead
   */
  record Invoke(
      String name,
      String target,
      TypeReference on,
      @Nullable Expression receiver,
      List<Expression> arguments,
      TypeReference result,
      boolean dispatches,
      int line)
      implements BodyStep {
    /** This call and those before it in a chain such as {@code a.b().c()}, last first. */
    public List<Invoke> chain() {
      List<Invoke> chain = new ArrayList<>();
      for (Invoke link = this;
          link != null;
          link = link.receiver == null ? null : link.receiver.call()) {
        chain.add(link);
      }
      return chain;
    }

    /** The text of an argument; empty when there is none. */
    public String text(int index) {
      return index < arguments.size() ? arguments.get(index).text() : "";
    }
  }

  /**
   * An assignment to a field of an enum type, or its initial value; {@code on} is its object as
   * written, empty for this.
   */
  record Assign(String field, String on, Expression value, int line) implements BodyStep {}

  /** A {@code throw}, or the supplier of an {@code orElseThrow}. */
  record Throw(TypeReference type, @Nullable Invoke creation, int line) implements BodyStep {}

  /** A {@code return} from the method itself, not from a lambda in it. */
  record Return() implements BodyStep {}

  /** Arms of which at most one runs. The subject is a switch's selector. */
  record Choice(@Nullable Expression subject, List<Arm> arms) implements BodyStep {}

  /**
   * One way through a choice.
   *
   * @param tests an {@code if}'s condition or a case's labels; none for {@code else}
   * @param note what to call it when it has no test
   */
  record Arm(List<Expression> tests, String note, List<BodyStep> steps) {}

  /** The body of a {@code try}, with what its clauses catch. */
  record Guarded(List<TypeReference> caught, List<BodyStep> steps) implements BodyStep {}

  /** A loop, or a lambda that runs for each element. */
  record Repeat(@Nullable Expression over, boolean eachElement, List<BodyStep> steps)
      implements BodyStep {}

  static void forEach(List<BodyStep> steps, Consumer<BodyStep> action) {
    for (BodyStep step : steps) {
      action.accept(step);
      if (step instanceof Choice choice) {
        choice.arms().forEach(arm -> forEach(arm.steps(), action));
      } else if (step instanceof Repeat repeat) {
        forEach(repeat.steps(), action);
      } else if (step instanceof Guarded guarded) {
        forEach(guarded.steps(), action);
      }
    }
  }
}
