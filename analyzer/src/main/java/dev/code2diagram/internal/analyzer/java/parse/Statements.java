package dev.code2diagram.internal.analyzer.java.parse;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import java.util.ArrayList;
import java.util.List;

/** Reduces statements. */
final class Statements {
  private Statements() {}

  static Stmt of(Statement node) {
    if (node instanceof ExpressionStmt statement) {
      return evaluate(statement.getExpression());
    } else if (node instanceof BlockStmt block) {
      return new Stmt.Block(of(block.getStatements()));
    } else if (node instanceof ReturnStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.RETURN, Expressions.orNull(jump.getExpression()));
    } else if (node instanceof IfStmt choice) {
      return choice(choice);
    } else if (node instanceof ThrowStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.THROW, Expressions.of(jump.getExpression()));
    } else if (node instanceof YieldStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.YIELD, Expressions.of(jump.getExpression()));
    } else if (node.isBreakStmt() || node.isContinueStmt()) {
      return new Stmt.Jump(node.isBreakStmt() ? Stmt.JumpKind.BREAK : Stmt.JumpKind.CONTINUE, null);
    } else if (node instanceof ForEachStmt loop) {
      return new Stmt.ForEach(
          locals(loop.getVariable()).get(0),
          Expressions.of(loop.getIterable()),
          of(loop.getBody()));
    } else if (node instanceof ForStmt loop) {
      return new Stmt.Loop(
          Nodes.map(loop.getInitialization(), Statements::evaluate),
          Expressions.orNull(loop.getCompare()),
          Expressions.of(loop.getUpdate()),
          of(loop.getBody()),
          false);
    } else if (node instanceof WhileStmt loop) {
      return new Stmt.Loop(
          List.of(), Expressions.of(loop.getCondition()), List.of(), of(loop.getBody()), false);
    } else if (node instanceof DoStmt loop) {
      return new Stmt.Loop(
          List.of(), Expressions.of(loop.getCondition()), List.of(), of(loop.getBody()), true);
    } else if (node instanceof TryStmt attempt) {
      return attempt(attempt);
    } else if (node instanceof SwitchStmt choice) {
      return new Stmt.Evaluate(Expressions.switchOf(choice));
    } else if (node instanceof ExplicitConstructorInvocationStmt call) {
      return new Stmt.Evaluate(
          new Expr.Call(
              Expressions.orNull(call.getExpression()),
              TypeRefs.arguments(call),
              call.isThis() ? "this" : "super",
              Expressions.of(call.getArguments()),
              Nodes.line(call)));
    } else if (node instanceof LocalClassDeclarationStmt local) {
      return new Stmt.LocalType(Declarations.type(local.getClassDeclaration()));
    } else if (node instanceof LocalRecordDeclarationStmt local) {
      return new Stmt.LocalType(Declarations.type(local.getRecordDeclaration()));
    } else if (node instanceof LabeledStmt labeled) {
      return of(labeled.getStatement());
    } else if (node instanceof SynchronizedStmt lock) {
      return new Stmt.Block(List.of(evaluate(lock.getExpression()), of(lock.getBody())));
    } else if (node instanceof AssertStmt check) {
      return new Stmt.Block(
          List.of(
              evaluate(check.getCheck()),
              check.getMessage().map(Statements::evaluate).orElse(Stmt.NOTHING)));
    }
    return Stmt.NOTHING;
  }

  static List<Stmt> of(List<Statement> nodes) {
    return Nodes.map(nodes, Statements::of);
  }

  static Stmt evaluate(Expression node) {
    return node instanceof VariableDeclarationExpr locals
        ? new Stmt.Locals(locals(locals))
        : new Stmt.Evaluate(Expressions.of(node));
  }

  private static List<Variable> locals(VariableDeclarationExpr node) {
    return Declarations.variables(node.getVariables(), List.of(), node.getAnnotations(), "");
  }

  private static Stmt choice(IfStmt first) {
    List<Stmt.Branch> branches = new ArrayList<>();
    Statement rest = first;
    while (rest instanceof IfStmt branch) {
      branches.add(
          new Stmt.Branch(Expressions.of(branch.getCondition()), of(branch.getThenStmt())));
      rest = branch.getElseStmt().orElse(null);
    }
    return new Stmt.If(List.copyOf(branches), rest == null ? null : of(rest));
  }

  private static Stmt attempt(TryStmt node) {
    return new Stmt.Try(
        Nodes.map(node.getResources(), Statements::evaluate),
        of(node.getTryBlock()),
        Nodes.map(
            node.getCatchClauses(),
            clause ->
                new Stmt.Catch(
                    Declarations.parameter(clause.getParameter()), of(clause.getBody()))),
        node.getFinallyBlock().map(Statements::of).orElse(null));
  }
}
