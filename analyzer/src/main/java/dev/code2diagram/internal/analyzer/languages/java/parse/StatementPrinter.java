package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.ExpressionPrinter;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints statements as short flowchart labels, leaving out the contents of string literals. */
final class StatementPrinter {
  private static final Pattern LOGGING =
      Pattern.compile(
          "(?i)(\\w*log(ger)?|getLog(ger)?\\(\\))\\.(trace|debug|info|warn|warning|error|fine|finer|finest|log)\\(.*");

  private StatementPrinter() {}

  static String of(Expression expression) {
    if (expression instanceof VariableDeclarationExpr locals) {
      return locals.getVariables().stream()
          .flatMap(
              variable ->
                  variable
                      .getInitializer()
                      .map(value -> variable.getNameAsString() + " = " + of(value))
                      .stream())
          .collect(Collectors.joining(", "));
    } else if (expression instanceof UnaryExpr unary && unary.isPostfix()) {
      return of(unary.getExpression()) + unary.getOperator().asString();
    } else if (expression.isAssignExpr()) {
      return of(expression.asAssignExpr().getTarget())
          + " "
          + expression.asAssignExpr().getOperator().asString()
          + " "
          + of(expression.asAssignExpr().getValue());
    } else if (expression.isFieldAccessExpr()
        && expression.asFieldAccessExpr().getScope().isThisExpr()) {
      return "this." + expression.asFieldAccessExpr().getNameAsString();
    }
    return ExpressionPrinter.print(JavaExpressionReader.of(expression));
  }

  /**
   * Returns the label of a simple statement or of a compound statement's head. Returns an empty
   * string for statements that are not drawn, such as logging.
   */
  static String of(Statement statement) {
    if (statement instanceof ExpressionStmt plain) {
      String text = of(plain.getExpression());
      return LOGGING.matcher(text).matches() ? "" : text;
    } else if (statement instanceof ReturnStmt exit) {
      return ("return " + exit.getExpression().map(StatementPrinter::of).orElse("")).strip();
    } else if (statement instanceof ThrowStmt exit) {
      return "throw " + of(exit.getExpression());
    } else if (statement instanceof IfStmt choice) {
      return "if " + of(choice.getCondition());
    } else if (statement instanceof SwitchStmt choice) {
      return "switch " + of(choice.getSelector());
    } else if (statement instanceof ForEachStmt loop) {
      return "for each "
          + loop.getVariableDeclarator().getNameAsString()
          + " in "
          + of(loop.getIterable());
    } else if (statement instanceof ForStmt loop) {
      return "while " + loop.getCompare().map(StatementPrinter::of).orElse("true");
    } else if (statement instanceof WhileStmt loop) {
      return "while " + of(loop.getCondition());
    } else if (statement instanceof DoStmt loop) {
      return "while " + of(loop.getCondition());
    } else if (statement instanceof ExplicitConstructorInvocationStmt call) {
      return call.isThis() ? "this(…)" : "super(…)";
    }
    return statement instanceof TryStmt ? "try" : "";
  }
}
