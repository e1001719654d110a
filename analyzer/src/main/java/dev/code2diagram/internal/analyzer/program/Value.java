package dev.code2diagram.internal.analyzer.program;

import org.jspecify.annotations.Nullable;

/**
 * One of the places where an expression's value may come from, as {@link ValueTracer} found it: a
 * literal, a function, a library's name or call, or something that cannot be followed further.
 *
 * @param trail how the tracer got there; parts of the origin must be traced on from it
 */
public record Value(Expression origin, Form form, Trail trail) {
  /** Returns the call that produces this value, or null if it is not the result of a call. */
  public BodyStep.@Nullable Invoke call() {
    return form instanceof Form.Call call ? call.invoke() : null;
  }

  /**
   * Returns the last part of the name that the value is known by, or an empty string if it has
   * none.
   */
  public String name() {
    if (form instanceof Form.Variable variable) {
      return variable.name();
    } else if (form instanceof Form.Parameter parameter) {
      return parameter.name();
    } else if (form instanceof Form.MemberAccess access) {
      return access.name();
    }
    return libraryName().substring(libraryName().lastIndexOf('.') + 1);
  }

  /** Returns the same value under other assumptions. */
  public Value along(Trail other) {
    return new Value(origin, form, other);
  }

  /** Returns the library's name for this value, or an empty string if it is no such name. */
  public String libraryName() {
    return form instanceof Form.LibraryName library ? library.name() : "";
  }

  /**
   * Tells whether two values may be the same object at run time. A factory's two callers get
   * different objects, although both come from one line.
   */
  public boolean mayBeSameAs(Value other) {
    return origin.equals(other.origin) && trail.agreesWith(other.trail);
  }
}
