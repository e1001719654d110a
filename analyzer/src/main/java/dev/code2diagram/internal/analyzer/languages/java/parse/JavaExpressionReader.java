package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts JavaParser's expressions into {@link Expr} records. */
final class JavaExpressionReader {
  private static final Expr NULL = new Expr.Literal("null", "null");

  private JavaExpressionReader() {}

  static Expr of(Expression node) {
    if (node instanceof NameExpr name) {
      return new Expr.Name(JavaSyntaxNodes.text(name.getName()), JavaSyntaxNodes.line(name));
    } else if (node instanceof MethodCallExpr call) {
      return new Expr.Call(
          orNull(call.getScope()),
          JavaTypeReader.arguments(call),
          JavaSyntaxNodes.text(call.getName()),
          of(call.getArguments()),
          JavaSyntaxNodes.line(call.getName()));
    } else if (node instanceof LiteralExpr literal) {
      return literal(literal);
    } else if (node instanceof FieldAccessExpr access) {
      return new Expr.Select(
          of(access.getScope()),
          JavaSyntaxNodes.text(access.getName()),
          JavaSyntaxNodes.line(access.getName()));
    } else if (node instanceof BinaryExpr binary) {
      return operatorChain(binary);
    } else if (node instanceof ThisExpr self) {
      return new Expr.Self(self.getTypeName().map(JavaTypeReader::named).orElse(null), false);
    } else if (node instanceof SuperExpr self) {
      return new Expr.Self(self.getTypeName().map(JavaTypeReader::named).orElse(null), true);
    } else if (node instanceof AssignExpr assign) {
      return new Expr.Operation(
          assign.getOperator().asString(), List.of(of(assign.getTarget()), of(assign.getValue())));
    } else if (node instanceof UnaryExpr unary) {
      return new Expr.Operation(unary.getOperator().asString(), List.of(of(unary.getExpression())));
    } else if (node instanceof ConditionalExpr choice) {
      return new Expr.Operation(
          "?:",
          List.of(of(choice.getCondition()), of(choice.getThenExpr()), of(choice.getElseExpr())));
    } else if (node instanceof ArrayAccessExpr access) {
      return new Expr.Operation("[]", List.of(of(access.getName()), of(access.getIndex())));
    } else if (node instanceof EnclosedExpr enclosed) {
      return of(enclosed.getInner());
    } else if (node instanceof LambdaExpr lambda) {
      return new Expr.Lambda(
          JavaSyntaxNodes.map(lambda.getParameters(), JavaDeclarationReader::parameter),
          JavaStatementReader.of(lambda.getBody()));
    } else if (node instanceof SwitchExpr choice) {
      return switchOf(choice);
    } else if (node instanceof ArrayInitializerExpr array) {
      return new Expr.NewArray(null, of(array.getValues()));
    }
    return withTypeName(node);
  }

  static List<Expr> of(List<Expression> nodes) {
    return JavaSyntaxNodes.map(nodes, JavaExpressionReader::of);
  }

  static @Nullable Expr orNull(Optional<Expression> node) {
    return node.isPresent() ? of(node.get()) : null;
  }

  static List<Expr.Annotation> annotations(List<AnnotationExpr> nodes) {
    return JavaSyntaxNodes.map(nodes, JavaExpressionReader::annotation);
  }

  static Expr switchOf(SwitchNode node) {
    return new Expr.Switch(
        of(node.getSelector()),
        JavaSyntaxNodes.map(
            node.getEntries(),
            entry ->
                new Expr.Case(
                    of(entry.getLabels()),
                    orNull(entry.getGuard()),
                    entry.getType() != SwitchEntry.Type.STATEMENT_GROUP,
                    JavaStatementReader.of(entry.getStatements()))));
  }

  private static Expr withTypeName(Expression node) {
    if (node instanceof ObjectCreationExpr creation) {
      TypeDecl body =
          creation
              .getAnonymousClassBody()
              .map(members -> JavaDeclarationReader.anonymous(creation, members))
              .orElse(null);
      return new Expr.New(
          orNull(creation.getScope()),
          JavaTypeReader.arguments(creation),
          JavaTypeReader.of(creation.getType()),
          creation.getType().isUsingDiamondOperator(),
          of(creation.getArguments()),
          body);
    } else if (node instanceof CastExpr cast) {
      return new Expr.Cast(JavaTypeReader.of(cast.getType()), of(cast.getExpression()));
    } else if (node instanceof ClassExpr literal) {
      return new Expr.ClassLiteral(JavaTypeReader.of(literal.getType()));
    } else if (node instanceof InstanceOfExpr test) {
      return new Expr.InstanceOf(
          of(test.getExpression()),
          test.getPattern()
              .map(JavaExpressionReader::pattern)
              .orElseGet(() -> new Expr.Match(JavaTypeReader.of(test.getType()), null, List.of())));
    } else if (node instanceof MethodReferenceExpr reference) {
      return new Expr.MethodRef(
          of(reference.getScope()),
          JavaTypeReader.arguments(reference),
          reference.getIdentifier().intern(),
          JavaSyntaxNodes.endLine(reference));
    } else if (node instanceof TypeExpr type) {
      return nameOrType(JavaTypeReader.of(type.getType()));
    } else if (node instanceof ArrayCreationExpr array) {
      return newArray(array);
    } else if (node instanceof AnnotationExpr annotation) {
      return annotation(annotation);
    }
    return pattern(node);
  }

  /**
   * Converts the part before {@code ::} back into a name where it could be a variable. JavaParser
   * always parses that part as a type.
   */
  private static Expr nameOrType(TypeRef type) {
    if (!(type instanceof TypeRef.Named named) || !named.arguments().isEmpty()) {
      return type.equals(TypeRef.Keyword.INFERRED)
          ? new Expr.Name("var", 0)
          : new Expr.TypeName(type);
    }
    return named.qualifier() == null
        ? new Expr.Name(named.name(), named.line())
        : new Expr.Select(nameOrType(named.qualifier()), named.name(), named.line());
  }

  private static Expr.Match pattern(Expression node) {
    if (node instanceof TypePatternExpr pattern) {
      TypeRef type = JavaTypeReader.of(pattern.getType());
      return new Expr.Match(
          type,
          new VariableDecl(
              JavaDeclarationReader.header(pattern.getName(), List.of(), List.of(), ""),
              type,
              null),
          List.of());
    } else if (node instanceof RecordPatternExpr pattern) {
      return new Expr.Match(
          JavaTypeReader.of(pattern.getType()),
          null,
          JavaSyntaxNodes.map(pattern.getPatternList(), JavaExpressionReader::pattern));
    }
    return new Expr.Match(TypeRef.Keyword.INFERRED, null, List.of());
  }

  private static Expr newArray(ArrayCreationExpr node) {
    TypeRef type = JavaTypeReader.of(node.getElementType());
    List<Expr> operands = new ArrayList<>();
    for (ArrayCreationLevel level : node.getLevels()) {
      type =
          new TypeRef.Array(
              level.getAnnotations().isEmpty()
                  ? type
                  : new TypeRef.Annotated(annotations(level.getAnnotations()), type));
      level.getDimension().ifPresent(size -> operands.add(of(size)));
    }
    node.getInitializer().ifPresent(elements -> operands.addAll(of(elements.getValues())));
    return new Expr.NewArray(type, List.copyOf(operands));
  }

  private static Expr operatorChain(BinaryExpr node) {
    Deque<Expression> operands = new ArrayDeque<>();
    Expression rest = node;
    while (rest instanceof BinaryExpr binary && binary.getOperator() == node.getOperator()) {
      operands.push(binary.getRight());
      rest = binary.getLeft();
    }
    operands.push(rest);
    return new Expr.Operation(node.getOperator().asString(), of(List.copyOf(operands)));
  }

  private static Expr.Annotation annotation(AnnotationExpr node) {
    List<Expr.Argument> arguments = List.of();
    if (node instanceof SingleMemberAnnotationExpr single) {
      arguments = List.of(new Expr.Argument("value", of(single.getMemberValue())));
    } else if (node instanceof NormalAnnotationExpr normal) {
      arguments =
          JavaSyntaxNodes.map(
              normal.getPairs(),
              pair -> new Expr.Argument(JavaSyntaxNodes.text(pair.getName()), of(pair.getValue())));
    }
    return new Expr.Annotation(JavaTypeReader.named(node.getName()), arguments);
  }

  private static Expr literal(LiteralExpr node) {
    if (node instanceof BooleanLiteralExpr bool) {
      return new Expr.Literal("boolean", String.valueOf(bool.getValue()));
    }
    if (!(node instanceof LiteralStringValueExpr literal)) {
      return NULL;
    }
    String value = literal.getValue();
    if (node instanceof TextBlockLiteralExpr block) {
      return new Expr.Literal("String", block.stripIndent());
    } else if (node.isDoubleLiteralExpr()) {
      return new Expr.Literal(
          value.endsWith("f") || value.endsWith("F") ? "float" : "double", value);
    }
    if (node.isStringLiteralExpr()) {
      return new Expr.Literal("String", value);
    } else if (node.isCharLiteralExpr()) {
      return new Expr.Literal("char", value);
    }
    return new Expr.Literal(node.isLongLiteralExpr() ? "long" : "int", value);
  }
}
