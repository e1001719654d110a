package dev.code2diagram.internal.analyzer.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thing that a method's body does: a call, a branch, a loop, a throw or a return. */
public sealed interface BodyStep {
  /**
   * A call or a method reference. The creation of an object is a call named {@code <init>}.
   *
   * @param target the id of the called method if the repository declares it, or else an empty
   *     string
   * @param on the type that it is called on
   * @param dispatches whether an override may run instead
   * @param callee the expression that is called, in languages where functions are values
   */
  record Invoke(
      String name,
      String target,
      TypeReference on,
      @Nullable Expression receiver,
      List<Expression> arguments,
      TypeReference result,
      boolean dispatches,
      int line,
      @Nullable Expression callee,
      Map<String, Expression> keywords)
      implements BodyStep {

    /** Creates a call in a language that has neither function values nor keyword arguments. */
    public Invoke(
        String name,
        String target,
        TypeReference on,
        @Nullable Expression receiver,
        List<Expression> arguments,
        TypeReference result,
        boolean dispatches,
        int line) {
      this(name, target, on, receiver, arguments, result, dispatches, line, null, Map.of());
    }

    /** Where functions are values, the target is known only after the call has been created. */
    @Override
    public String target() {
      return callee == null ? target : callee.calledMethod();
    }

    /** The keyword under which a decorator's call holds the function that it decorates. */
    public static final String DECORATED = "<decorated>";

    /** Returns the function that this call decorates, or null if the call is no decorator. */
    public @Nullable Expression decorated() {
      return keywords.get(DECORATED);
    }

    /**
     * Returns the first of these options that is given, as a keyword or in an object literal, or
     * null.
     */
    public @Nullable Expression option(String... names) {
      for (String option : names) {
        Expression value = keywords.get(option);
        for (int at = 0; value == null && at < arguments.size(); at++) {
          value =
              arguments.get(at).form() instanceof Form.ObjectLiteral literal
                  ? literal.properties().get(option)
                  : null;
        }
        if (value != null) {
          return value;
        }
      }
      return null;
    }

    /** Returns the argument at this position or under one of these keywords, or null. */
    public @Nullable Expression argument(int position, String... names) {
      for (String keyword : names) {
        if (keywords.containsKey(keyword)) {
          return keywords.get(keyword);
        }
      }
      return position >= 0 && position < arguments.size() ? arguments.get(position) : null;
    }

    /** Returns this call and those before it in a chain such as {@code a.b().c()}, last first. */
    public List<Invoke> chain() {
      List<Invoke> chain = new ArrayList<>();
      for (Invoke link = this;
          link != null;
          link = link.receiver == null ? null : link.receiver.call()) {
        chain.add(link);
      }
      return chain;
    }

    /** Returns the first type that is known among the receivers of this call's {@link #chain}. */
    public Optional<TypeReference> nearestKnownReceiver() {
      return chain().stream()
          .map(Invoke::on)
          .filter(type -> !type.equals(TypeReference.UNKNOWN))
          .findFirst();
    }

    /** Tells whether the call is in Java or Kotlin, where the binder has given it its types. */
    public boolean isOnJvm() {
      return callee == null;
    }

    /** Returns the text of an argument, or an empty string if the call has too few. */
    public String text(int index) {
      return index < arguments.size() ? arguments.get(index).text() : "";
    }
  }

  /**
   * An assignment to a field of an enum type, or such a field's initial value. Outside the JVM it
   * is the assignment of a list to a member of a library's object, and has no line.
   *
   * @param on the object whose field it is, as written; empty for {@code this}
   */
  record Assign(String field, String on, Expression value, int line) implements BodyStep {}

  /** An assignment to an attribute of an object other than the method's own, outside the JVM. */
  record Change(Expression object) implements BodyStep {}

  /** A {@code throw}, or the supplier of an {@code orElseThrow}. */
  record Throw(TypeReference type, @Nullable Invoke creation, int line) implements BodyStep {}

  /** The return of a new error, in a language whose errors are values. */
  record ReturnedError(String name, int line) implements BodyStep {}

  /** A {@code return} from the method itself, not from a lambda in it. */
  record Return() implements BodyStep {}

  /**
   * An {@code if} or {@code switch}, of whose arms at most one runs. Only a switch has a subject.
   */
  record Choice(@Nullable Expression subject, List<Arm> arms) implements BodyStep {}

  /**
   * One arm of an {@code if} or {@code switch}.
   *
   * @param tests an {@code if}'s condition or a case's labels; none for {@code else}
   * @param note the label of an arm that has no test
   */
  record Arm(List<Expression> tests, String note, List<BodyStep> steps) {}

  /** The body of a {@code try}, with the exception types that its clauses catch. */
  record Guarded(List<TypeReference> caught, List<BodyStep> steps) implements BodyStep {
    /**
     * The type of a clause that catches every exception, in a language that has no class for all.
     */
    public static final TypeReference ANYTHING = new TypeReference("*", "", List.of());
  }

  /** The steps of a function that is kept in an object's property, and so runs at another time. */
  record Stored(List<BodyStep> steps) implements BodyStep {}

  /** A loop, or a lambda that runs for each element. */
  record Repeat(@Nullable Expression over, boolean eachElement, List<BodyStep> steps)
      implements BodyStep {}

  /** Returns the calls among some steps in order, however deeply they are nested. */
  static List<Invoke> invocationsIn(List<BodyStep> steps) {
    List<Invoke> found = new ArrayList<>();
    forEach(
        steps,
        step -> {
          if (step instanceof Invoke invoke) {
            found.add(invoke);
          }
        });
    return found;
  }

  static void forEach(List<BodyStep> steps, Consumer<BodyStep> action) {
    for (BodyStep step : steps) {
      action.accept(step);
      if (step instanceof Choice choice) {
        choice.arms().forEach(arm -> forEach(arm.steps(), action));
      } else if (step instanceof Repeat repeat) {
        forEach(repeat.steps(), action);
      } else if (step instanceof Guarded guarded) {
        forEach(guarded.steps(), action);
      } else if (step instanceof Stored stored) {
        forEach(stored.steps(), action);
      }
    }
  }
}
