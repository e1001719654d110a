package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Printer;
import dev.code2diagram.internal.analyzer.java.program.Operand;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.analyzer.java.program.TypeUse;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression after binding.
 *
 * @param call the step that it is, when it is a call or a creation
 */
record Bound(
    Expr expression, Scope scope, Type valueType, Step.@Nullable Invoke call, List<Step> steps)
    implements Operand {
  Bound(Expr expression, Scope scope, Type valueType, Step.@Nullable Invoke call) {
    this(expression, scope, valueType, call, List.of());
  }

  @Override
  public boolean isFunction() {
    return expression instanceof Expr.Lambda || expression instanceof Expr.MethodRef;
  }

  /** For an expression whose type is not needed. */
  static Bound untyped(Expr expression, Scope scope) {
    return new Bound(expression, scope, Type.UNKNOWN, null);
  }

  @Override
  public TypeUse type() {
    return ProgramTypes.use(valueType);
  }

  @Override
  public String text() {
    return Constants.text(expression, scope);
  }

  @Override
  public String source() {
    return Printer.print(expression);
  }

  @Override
  public String field() {
    return Constants.fieldId(expression, scope);
  }

  @Override
  public String operator() {
    if (expression instanceof Expr.Call test
        && test.name().equals("equals")
        && test.target() != null
        && test.arguments().size() == 1) {
      return "==";
    }
    return expression instanceof Expr.Operation operation ? operation.operator() : "";
  }

  @Override
  public List<Operand> operands() {
    List<Expr> parts =
        expression instanceof Expr.Operation operation
            ? operation.operands()
            : expression instanceof Expr.Call test && !operator().isEmpty()
                ? List.of(Objects.requireNonNull(test.target()), test.arguments().get(0))
                : List.of();
    return parts.stream().<Operand>map(part -> untyped(part, scope)).toList();
  }
}
