package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks whether a lambda's body is compatible with a void result or with a value result (JLS
 * 15.27.2).
 */
final class LambdaShape {
  private static final Set<String> STATEMENT_OPERATORS =
      Set.of("=", "+=", "-=", "*=", "/=", "|=", "&=", "^=", "%=", "<<=", ">>=", ">>>=", "++", "--");

  private LambdaShape() {}

  static boolean allows(Expr.Lambda lambda, boolean returnsNothing) {
    if (lambda.body() instanceof Stmt.Evaluate body) {
      Expr value = body.expression();
      return !returnsNothing
          || value instanceof Expr.Call
          || value instanceof Expr.New
          || (value instanceof Expr.Operation operation
              && STATEMENT_OPERATORS.contains(operation.operator()));
    }
    boolean givesValue = returnsValue(lambda.body());
    return returnsNothing ? !givesValue : givesValue || PatternScopes.alwaysJumps(lambda.body());
  }

  private static boolean returnsValue(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Jump jump) {
      return jump.kind() == Stmt.JumpKind.RETURN && jump.value() != null;
    } else if (statement instanceof Stmt.Block block) {
      return block.statements().stream().anyMatch(LambdaShape::returnsValue);
    } else if (statement instanceof Stmt.If choice) {
      return returnsValue(choice.otherwise())
          || choice.branches().stream().anyMatch(branch -> returnsValue(branch.body()));
    } else if (statement instanceof Stmt.Try attempt) {
      return returnsValue(attempt.body())
          || attempt.catches().stream().anyMatch(clause -> returnsValue(clause.body()));
    } else if (statement instanceof Stmt.Evaluate evaluate
        && evaluate.expression() instanceof Expr.Switch choice) {
      return choice.cases().stream()
          .flatMap(option -> option.body().stream())
          .anyMatch(LambdaShape::returnsValue);
    }
    return statement instanceof Stmt.Loop loop && returnsValue(loop.body());
  }
}
