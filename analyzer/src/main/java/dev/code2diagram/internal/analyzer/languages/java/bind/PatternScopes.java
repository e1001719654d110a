package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out where the variables of {@code instanceof} and {@code case} patterns are in scope (JLS
 * 6.3.1).
 */
final class PatternScopes {
  private PatternScopes() {}

  /** Returns the scope that applies once the condition is known to have the given outcome. */
  static Scope after(@Nullable Expr condition, boolean outcome, Scope start) {
    Scope scope = start;
    if (condition instanceof Expr.InstanceOf test) {
      return after(test.pattern(), outcome, scope);
    } else if (condition instanceof Expr.Match match && outcome) {
      return matched(match, JavaType.UNKNOWN, scope);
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

  /**
   * Returns the scope with the variables of a matched pattern added.
   *
   * @param implied the type of the record component that the pattern matches, which a {@code var}
   *     pattern takes
   */
  private static Scope matched(Expr.Match match, JavaType implied, Scope start) {
    JavaType type =
        match.type().equals(TypeRef.Keyword.INFERRED) ? implied : start.typeOf(match.type());
    Scope scope = match.variable() == null ? start : start.withVariable(match.variable(), type);
    List<VariableDecl> fields =
        type instanceof JavaType.ClassType record && record.symbol() instanceof SourceClass own
            ? own.declaration.fields()
            : List.of();
    for (int at = 0; at < match.components().size(); at++) {
      scope =
          matched(
              match.components().get(at),
              at < fields.size()
                  ? NameBinder.fieldOf(type, fields.get(at).name())
                  : JavaType.UNKNOWN,
              scope);
    }
    return scope;
  }

  /** Returns whether a statement obviously cannot complete normally. */
  static boolean alwaysJumps(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return !block.statements().isEmpty()
          && alwaysJumps(block.statements().get(block.statements().size() - 1));
    } else if (statement instanceof Stmt.If choice) {
      return alwaysJumps(choice.otherwise())
          && choice.branches().stream().allMatch(branch -> alwaysJumps(branch.body()));
    }
    return statement instanceof Stmt.Jump;
  }
}
