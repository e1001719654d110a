package dev.code2diagram.internal.analyzer.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, worked out only when a recogniser asks. */
public interface Expression {
  TypeReference type();

  /**
   * Its text as far as constants and initial values tell, with {@code {name}} for each unknown
   * part.
   */
  String text();

  /** As written, but without the contents of strings, which may be secrets. */
  String source();

  /**
   * The id of the field or enum constant that it is, or that a getter in it returns; else empty.
   */
  String field();

  /** The call that it is, if any. */
  BodyStep.@Nullable Invoke call();

  /** Whether it is a lambda or a method reference. */
  boolean isFunction();

  /** What such a function does. */
  List<BodyStep> steps();

  /** Its operator and operands; the operator is empty when it is no operation. */
  String operator();

  List<Expression> operands();
}
