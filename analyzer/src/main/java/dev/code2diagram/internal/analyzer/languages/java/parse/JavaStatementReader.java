package dev.code2diagram.internal.analyzer.languages.java.parse;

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
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import java.util.ArrayList;
import java.util.List;

/** Converts JavaParser's statements into {@link Stmt} records. */
final class JavaStatementReader {
  private JavaStatementReader() {}

  static Stmt of(Statement node) {
    if (node instanceof ExpressionStmt statement) {
      return evaluate(statement.getExpression());
    } else if (node instanceof BlockStmt block) {
      return new Stmt.Block(of(block.getStatements()));
    } else if (node instanceof ReturnStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.RETURN, JavaExpressionReader.orNull(jump.getExpression()));
    } else if (node instanceof IfStmt choice) {
      return ifStatement(choice);
    } else if (node instanceof ThrowStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.THROW, JavaExpressionReader.of(jump.getExpression()));
    } else if (node instanceof YieldStmt jump) {
      return new Stmt.Jump(Stmt.JumpKind.YIELD, JavaExpressionReader.of(jump.getExpression()));
    } else if (node.isBreakStmt() || node.isContinueStmt()) {
      return new Stmt.Jump(node.isBreakStmt() ? Stmt.JumpKind.BREAK : Stmt.JumpKind.CONTINUE, null);
    } else if (node instanceof ForEachStmt loop) {
      return new Stmt.ForEach(
          locals(loop.getVariable()).get(0),
          JavaExpressionReader.of(loop.getIterable()),
          of(loop.getBody()));
    } else if (node instanceof ForStmt loop) {
      return new Stmt.Loop(
          JavaSyntaxNodes.map(loop.getInitialization(), JavaStatementReader::evaluate),
          JavaExpressionReader.orNull(loop.getCompare()),
          JavaExpressionReader.of(loop.getUpdate()),
          of(loop.getBody()),
          false);
    } else if (node instanceof WhileStmt loop) {
      return new Stmt.Loop(
          List.of(),
          JavaExpressionReader.of(loop.getCondition()),
          List.of(),
          of(loop.getBody()),
          false);
    } else if (node instanceof DoStmt loop) {
      return new Stmt.Loop(
          List.of(),
          JavaExpressionReader.of(loop.getCondition()),
          List.of(),
          of(loop.getBody()),
          true);
    } else if (node instanceof TryStmt attempt) {
      return tryStatement(attempt);
    } else if (node instanceof SwitchStmt choice) {
      return new Stmt.Evaluate(JavaExpressionReader.switchOf(choice));
    } else if (node instanceof ExplicitConstructorInvocationStmt call) {
      return new Stmt.Evaluate(
          new Expr.Call(
              JavaExpressionReader.orNull(call.getExpression()),
              JavaTypeReader.arguments(call),
              call.isThis() ? "this" : "super",
              JavaExpressionReader.of(call.getArguments()),
              JavaSyntaxNodes.line(call)));
    } else if (node instanceof LocalClassDeclarationStmt local) {
      return new Stmt.LocalType(JavaDeclarationReader.type(local.getClassDeclaration()));
    } else if (node instanceof LocalRecordDeclarationStmt local) {
      return new Stmt.LocalType(JavaDeclarationReader.type(local.getRecordDeclaration()));
    } else if (node instanceof LabeledStmt labeled) {
      return of(labeled.getStatement());
    } else if (node instanceof SynchronizedStmt lock) {
      return new Stmt.Block(List.of(evaluate(lock.getExpression()), of(lock.getBody())));
    } else if (node instanceof AssertStmt check) {
      return new Stmt.Block(
          List.of(
              evaluate(check.getCheck()),
              check.getMessage().map(JavaStatementReader::evaluate).orElse(Stmt.NOTHING)));
    }
    return Stmt.NOTHING;
  }

  static List<Stmt> of(List<Statement> nodes) {
    return JavaSyntaxNodes.map(nodes, JavaStatementReader::of);
  }

  static Stmt evaluate(Expression node) {
    return node instanceof VariableDeclarationExpr locals
        ? new Stmt.Locals(locals(locals))
        : new Stmt.Evaluate(JavaExpressionReader.of(node));
  }

  private static List<VariableDecl> locals(VariableDeclarationExpr node) {
    return JavaDeclarationReader.variables(
        node.getVariables(), List.of(), node.getAnnotations(), "");
  }

  private static Stmt ifStatement(IfStmt first) {
    List<Stmt.Branch> branches = new ArrayList<>();
    Statement rest = first;
    while (rest instanceof IfStmt branch) {
      branches.add(
          new Stmt.Branch(
              JavaExpressionReader.of(branch.getCondition()), of(branch.getThenStmt())));
      rest = branch.getElseStmt().orElse(null);
    }
    return new Stmt.If(List.copyOf(branches), rest == null ? null : of(rest));
  }

  private static Stmt tryStatement(TryStmt node) {
    return new Stmt.Try(
        JavaSyntaxNodes.map(node.getResources(), JavaStatementReader::evaluate),
        of(node.getTryBlock()),
        JavaSyntaxNodes.map(
            node.getCatchClauses(),
            clause ->
                new Stmt.Catch(
                    JavaDeclarationReader.parameter(clause.getParameter()), of(clause.getBody()))),
        node.getFinallyBlock().map(JavaStatementReader::of).orElse(null));
  }
}
