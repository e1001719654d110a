package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks statements, keeping track of the locals in scope. */
final class StatementBinder {
  private final DeclarationBinder declarations;
  private final ExpressionBinder expressions;

  StatementBinder(DeclarationBinder declarations, ExpressionBinder expressions) {
    this.declarations = declarations;
    this.expressions = expressions;
  }

  /** Returns the scope of the next statement. */
  Scope bind(@Nullable Stmt statement, Scope scope) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      expressions.bind(evaluate.expression(), scope);
    } else if (statement instanceof Stmt.Block block) {
      bindAll(block.statements(), scope);
    } else if (statement instanceof Stmt.Jump jump) {
      expressions.bind(jump.value(), scope);
    } else if (statement instanceof Stmt.Locals locals) {
      return declare(locals.variables(), scope);
    } else if (statement instanceof Stmt.If choice) {
      return choice(choice, scope);
    } else if (statement instanceof Stmt.Loop loop) {
      return loop(loop, scope);
    } else if (statement instanceof Stmt.ForEach loop) {
      expressions.bind(loop.source(), scope);
      bind(loop.body(), declare(List.of(loop.variable()), scope));
    } else if (statement instanceof Stmt.Try attempt) {
      bind(attempt.body(), bindAll(attempt.resources(), scope));
      attempt
          .catches()
          .forEach(clause -> bind(clause.body(), declare(List.of(clause.exception()), scope)));
      bind(attempt.last(), scope);
    } else if (statement instanceof Stmt.LocalType local) {
      var type = SourceClass.local(local.type(), scope.file(), scope);
      declarations.bind(type);
      return scope.withLocalClass(type);
    }
    return scope;
  }

  Scope bindAll(List<Stmt> statements, Scope start) {
    Scope scope = start;
    for (Stmt statement : statements) {
      scope = bind(statement, scope);
    }
    return scope;
  }

  Scope declare(List<Variable> variables, Scope start) {
    Scope scope = start;
    for (Variable variable : variables) {
      scope = scope.withVariable(variable);
      declarations.variable(variable, Kind.USES, scope);
    }
    return scope;
  }

  private Scope choice(Stmt.If choice, Scope start) {
    Scope scope = start;
    Scope after = start;
    boolean allJumped = true;
    for (Stmt.Branch branch : choice.branches()) {
      expressions.bind(branch.condition(), scope);
      bind(branch.body(), Patterns.after(branch.condition(), true, scope));
      scope = Patterns.after(branch.condition(), false, scope);
      allJumped &= Patterns.jumps(branch.body());
      after = allJumped ? scope : after;
    }
    bind(choice.otherwise(), scope);
    boolean onlyFirstGoesOn =
        choice.branches().size() == 1 && !allJumped && Patterns.jumps(choice.otherwise());
    return onlyFirstGoesOn
        ? Patterns.after(choice.branches().get(0).condition(), true, start)
        : after;
  }

  private Scope loop(Stmt.Loop loop, Scope start) {
    Scope scope = bindAll(loop.start(), start);
    expressions.bind(loop.condition(), scope);
    Scope inside = loop.testsLast() ? scope : Patterns.after(loop.condition(), true, scope);
    bind(loop.body(), inside);
    loop.update().forEach(update -> expressions.bind(update, inside));
    return Patterns.after(loop.condition(), false, start);
  }
}
