package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints an expression as a short label. Strings and long numbers that are not round are left out,
 * since they may be secrets.
 */
public final class ExpressionPrinter {
  private static final int MAX_DEPTH = 6;

  private ExpressionPrinter() {}

  public static String print(Expr expression) {
    return print(expression, 0);
  }

  private static String print(Expr expression, int depth) {
    Function<Expr, String> part = inner -> print(inner, depth + 1);
    if (depth > MAX_DEPTH) {
      return "…";
    } else if (expression instanceof Expr.Name name) {
      return name.name();
    } else if (expression instanceof Expr.Select select) {
      return qualifier(select.target(), part) + select.name();
    } else if (expression instanceof Expr.Call call) {
      return qualifier(call.target(), part)
          + call.name()
          + call.arguments().stream().map(part).collect(Collectors.joining(", ", "(", ")"));
    } else if (expression instanceof Expr.Literal literal) {
      return literal(literal);
    } else if (expression instanceof Expr.InstanceOf test) {
      return part.apply(test.value()) + " instanceof " + test.pattern().type().erased();
    } else if (expression instanceof Expr.Operation operation) {
      return operation(operation, part);
    } else if (expression instanceof Expr.New creation) {
      return "new " + creation.type().erased() + (creation.arguments().isEmpty() ? "()" : "(…)");
    } else if (expression instanceof Expr.Cast cast) {
      return part.apply(cast.value());
    } else if (expression instanceof Expr.Match match) {
      return match.type().erased();
    } else if (expression instanceof Expr.ClassLiteral literal) {
      return literal.type().erased() + ".class";
    } else if (expression instanceof Expr.Self self) {
      return self.isSuper() ? "super" : "this";
    }
    return "…";
  }

  private static String qualifier(@Nullable Expr target, Function<Expr, String> part) {
    return target == null || target instanceof Expr.Self ? "" : part.apply(target) + ".";
  }

  private static String operation(Expr.Operation operation, Function<Expr, String> part) {
    String operator = operation.operator();
    boolean logical = operator.equals("&&") || operator.equals("||");
    List<String> operands =
        operation.operands().stream()
            .limit(MAX_DEPTH)
            .map(
                operand ->
                    needsParentheses(operand, logical)
                        ? "(" + part.apply(operand) + ")"
                        : part.apply(operand))
            .toList();
    return switch (operator) {
      case "[]" -> operands.get(0) + "[" + operands.get(1) + "]";
      case "?:" -> operands.get(0) + " ? " + operands.get(1) + " : " + operands.get(2);
      default ->
          operands.size() == 1
              ? operator + operands.get(0)
              : String.join(" " + operator + " ", operands);
    };
  }

  private static boolean needsParentheses(Expr operand, boolean inLogicalOperation) {
    if (operand instanceof Expr.InstanceOf) {
      return !inLogicalOperation;
    }
    if (!(operand instanceof Expr.Operation inner)
        || inner.operands().size() <= 1
        || inner.operator().equals("[]")) {
      return false;
    }
    return !inLogicalOperation || inner.operator().equals("||") || inner.operator().equals("?:");
  }

  private static String literal(Expr.Literal literal) {
    String value = literal.value();
    if (literal.type().equals("String")) {
      return value.isEmpty() ? "\"\"" : "\"…\"";
    } else if (literal.type().equals("char")) {
      return "'" + value + "'";
    }
    boolean mayBeSecret = value.matches("\\d{4,}[lL]?") && !value.matches("\\d+00[lL]?");
    return mayBeSecret ? "…" : value;
  }
}
