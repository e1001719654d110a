package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks statements, keeping track of the locals in scope and outlining branches and loops. */
final class StatementBinder {
  private final ClassBinders binder;
  private Results returns = new Results(JavaType.UNKNOWN, false);
  private Results yields = new Results(JavaType.UNKNOWN, false);

  /** What a body's {@code return}s or a switch's {@code yield}s should give, and do give. */
  private static final class Results {
    final JavaType wanted;
    final boolean endsMember;
    JavaType found = JavaType.UNKNOWN;

    Results(JavaType wanted, boolean endsMember) {
      this.wanted = wanted;
      this.endsMember = endsMember;
    }
  }

  StatementBinder(ClassBinders binder) {
    this.binder = binder;
  }

  /** Binds the body of a method or lambda, and gives the type of what it returns. */
  JavaType body(@Nullable Stmt body, Scope scope, JavaType wanted, boolean ofNamedMember) {
    Results outer = returns;
    returns = new Results(wanted, ofNamedMember);
    bind(body, scope);
    JavaType found = returns.found;
    returns = outer;
    return found;
  }

  /** Declares a variable without initialiser; {@code implied} is its type when none is written. */
  Scope declare(VariableDecl variable, JavaType implied, Scope scope) {
    binder.declarations.variable(variable, Kind.USES, scope);
    return scope.withVariable(
        variable, isInferred(variable, scope) ? implied : scope.typeOf(variable.type()));
  }

  JavaType choice(Expr.Switch choice, Scope start, JavaType wanted) {
    BoundExpression selector = binder.expressions.bound(choice.selector(), start, JavaType.UNKNOWN);
    Results outer = yields;
    yields = new Results(wanted, false);
    List<BodyStep.Arm> arms = new ArrayList<>();
    List<Expression> labels = new ArrayList<>();
    Scope[] shared = {start};
    for (Expr.Case option : choice.cases()) {
      option.labels().forEach(label -> labels.add(BoundExpression.untyped(label, start)));
      List<BodyStep> steps = binder.outline.collect(() -> shared[0] = option(option, shared[0]));
      // An empty case falls through to the next.
      if (!option.body().isEmpty()) {
        arms.add(
            new BodyStep.Arm(
                option.labels().isEmpty() ? List.of() : List.copyOf(labels), "otherwise", steps));
        labels.clear();
      }
    }
    binder.outline.choose(selector, arms);
    JavaType found = yields.found;
    yields = outer;
    return found;
  }

  /** Binds statements that stand for a value, and gives its type. */
  JavaType inline(Stmt body, Scope scope, JavaType wanted) {
    Results outer = yields;
    yields = new Results(wanted, false);
    bind(body, scope);
    JavaType found = yields.found;
    yields = outer;
    return found;
  }

  /** Returns the scope of the next case: cases with a colon share one block. */
  private Scope option(Expr.Case option, Scope shared) {
    Scope scope = shared;
    for (Expr label : option.labels()) {
      binder.expressions.bind(label, scope);
      scope = PatternScopes.after(label, true, scope);
    }
    binder.expressions.bind(option.guard(), scope);
    scope = PatternScopes.after(option.guard(), true, scope);
    if (option.arrow()
        && option.body().size() == 1
        && option.body().get(0) instanceof Stmt.Evaluate value) {
      give(yields, value.expression(), scope);
      return shared;
    }
    Scope after = bindAll(option.body(), scope);
    return option.arrow() || scope != shared ? shared : after;
  }

  /** Returns the scope of the next statement. */
  private Scope bind(@Nullable Stmt statement, Scope scope) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      binder.expressions.bind(evaluate.expression(), scope);
    } else if (statement instanceof Stmt.Block block) {
      bindAll(block.statements(), scope);
    } else if (statement instanceof Stmt.Jump jump) {
      jump(jump, scope);
    } else if (statement instanceof Stmt.Locals locals) {
      return declare(locals.variables(), scope);
    } else if (statement instanceof Stmt.If choice) {
      return choice(choice, scope);
    } else if (statement instanceof Stmt.Loop loop) {
      return loop(loop, scope);
    } else if (statement instanceof Stmt.ForEach loop) {
      BoundExpression source = binder.expressions.bound(loop.source(), scope, JavaType.UNKNOWN);
      binder.outline.repeat(
          source,
          true,
          steps(
              loop.body(),
              declare(loop.variable(), TypeOperations.elementOf(source.valueType()), scope)));
    } else if (statement instanceof Stmt.Try attempt) {
      List<TypeReference> caught =
          attempt.catches().stream()
              .map(clause -> clause.exception().type())
              .flatMap(
                  type ->
                      type instanceof TypeRef.Several several
                          ? several.types().stream()
                          : Stream.of(type))
              .map(type -> ProgramTypeBuilder.use(scope.typeOf(type)))
              .toList();
      binder.outline.add(
          new BodyStep.Guarded(
              caught,
              binder.outline.collect(
                  () -> bind(attempt.body(), bindAll(attempt.resources(), scope)))));
      binder.outline.choose(
          null,
          attempt.catches().stream()
              .map(
                  clause ->
                      new BodyStep.Arm(
                          List.of(),
                          "on " + clause.exception().type().display(),
                          steps(
                              clause.body(), declare(clause.exception(), JavaType.UNKNOWN, scope))))
              .toList());
      bind(attempt.last(), scope);
    } else if (statement instanceof Stmt.LocalType local) {
      var type = SourceClass.local(local.type(), scope.file(), scope);
      binder.declarations.bindLocal(type);
      return scope.withLocalClass(type);
    }
    return scope;
  }

  private Scope bindAll(List<Stmt> statements, Scope start) {
    Scope scope = start;
    for (Stmt statement : statements) {
      scope = bind(statement, scope);
    }
    return scope;
  }

  private List<BodyStep> steps(@Nullable Stmt statement, Scope scope) {
    return binder.outline.collect(() -> bind(statement, scope));
  }

  private Scope declare(List<VariableDecl> variables, Scope start) {
    Scope scope = start;
    for (VariableDecl variable : variables) {
      if (isInferred(variable, scope)) {
        scope = declare(variable, binder.expressions.bind(variable.initializer(), scope), scope);
      } else {
        scope = declare(variable, JavaType.UNKNOWN, scope);
        binder.expressions.bind(
            variable.initializer(),
            scope,
            Objects.requireNonNull(scope.variable(variable.name())).type());
      }
    }
    return scope;
  }

  private static boolean isInferred(VariableDecl variable, Scope scope) {
    return variable.type().equals(TypeRef.Keyword.INFERRED)
        || (variable.type().erased().equals("val")
            && !(scope.type("val") instanceof NameResolution.Found));
  }

  private void jump(Stmt.Jump jump, Scope scope) {
    if (jump.kind() == Stmt.JumpKind.THROW && jump.value() != null) {
      BoundExpression thrown = binder.expressions.bound(jump.value(), scope, JavaType.UNKNOWN);
      binder.outline.add(
          new BodyStep.Throw(
              thrown.type(),
              thrown.call(),
              thrown.call() != null
                  ? thrown.call().line()
                  : jump.value() instanceof Expr.Name name ? name.line() : 0));
      return;
    }
    give(jump.kind() == Stmt.JumpKind.YIELD ? yields : returns, jump.value(), scope);
    if (jump.kind() == Stmt.JumpKind.RETURN && returns.endsMember) {
      binder.outline.add(new BodyStep.Return());
    }
  }

  private void give(Results results, @Nullable Expr value, Scope scope) {
    JavaType type = binder.expressions.bind(value, scope, results.wanted);
    if (!results.endsMember) {
      results.found = TypeOperations.common(results.found, type);
    }
  }

  private Scope choice(Stmt.If choice, Scope start) {
    Scope scope = start;
    Scope after = start;
    boolean allJumped = true;
    List<BodyStep.Arm> arms = new ArrayList<>();
    for (Stmt.Branch branch : choice.branches()) {
      BoundExpression condition =
          binder.expressions.bound(branch.condition(), scope, JavaType.BOOLEAN);
      arms.add(
          new BodyStep.Arm(
              List.of(condition),
              "",
              steps(branch.body(), PatternScopes.after(branch.condition(), true, scope))));
      scope = PatternScopes.after(branch.condition(), false, scope);
      allJumped &= PatternScopes.jumps(branch.body());
      after = allJumped ? scope : after;
    }
    if (choice.otherwise() != null) {
      arms.add(new BodyStep.Arm(List.of(), "otherwise", steps(choice.otherwise(), scope)));
    }
    binder.outline.choose(null, arms);
    boolean onlyFirstGoesOn =
        choice.branches().size() == 1 && !allJumped && PatternScopes.jumps(choice.otherwise());
    return onlyFirstGoesOn
        ? PatternScopes.after(choice.branches().get(0).condition(), true, start)
        : after;
  }

  private Scope loop(Stmt.Loop loop, Scope start) {
    Scope scope = bindAll(loop.start(), start);
    binder.expressions.bind(loop.condition(), scope);
    Scope inside = loop.testsLast() ? scope : PatternScopes.after(loop.condition(), true, scope);
    binder.outline.repeat(
        loop.condition() == null ? null : BoundExpression.untyped(loop.condition(), scope),
        false,
        binder.outline.collect(
            () -> {
              bind(loop.body(), inside);
              loop.update().forEach(update -> binder.expressions.bind(update, inside));
            }));
    return PatternScopes.after(loop.condition(), false, start);
  }
}
