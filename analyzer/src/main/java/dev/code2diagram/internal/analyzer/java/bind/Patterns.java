package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import org.jspecify.annotations.Nullable;

/** Where pattern variables are in scope (JLS 6.3.1). */
final class Patterns {
  private Patterns() {}

  /** The scope once a condition is known to have had this outcome. */
  static Scope after(@Nullable Expr condition, boolean outcome, Scope start) {
    Scope scope = start;
    if (condition instanceof Expr.InstanceOf test) {
      return after(test.pattern(), outcome, scope);
    } else if (condition instanceof Expr.Match match && outcome) {
      scope = match.variable() == null ? scope : scope.withVariable(match.variable());
      for (Expr.Match component : match.components()) {
        scope = after(component, true, scope);
      }
    } else if (condition instanceof Expr.Operation operation) {
      boolean negated = operation.operator().equals("!");
      if (negated || operation.operator().equals(outcome ? "&&" : "||")) {
        for (Expr operand : operation.operands()) {
          scope = after(operand, outcome != negated, scope);
        }
      }
    }
    return scope;
  }

  /** Whether a statement plainly cannot complete normally. */
  static boolean jumps(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return !block.statements().isEmpty()
          && jumps(block.statements().get(block.statements().size() - 1));
    } else if (statement instanceof Stmt.If choice) {
      return jumps(choice.otherwise())
          && choice.branches().stream().allMatch(branch -> jumps(branch.body()));
    }
    return statement instanceof Stmt.Jump;
  }
}
