package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.ExpressionPrinter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Computes the type of each expression, and records the types that it names and the steps that it
 * performs.
 */
final class ExpressionBinder {
  private static final Set<String> BOOLEAN_OPERATORS =
      Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||", "!");

  private final ClassBinders binder;

  ExpressionBinder(ClassBinders binder) {
    this.binder = binder;
  }

  /**
   * Binds an expression and returns it with its type.
   *
   * @param target the type that the context expects, which lambdas and generic calls need
   */
  BoundExpression bound(Expr expression, Scope scope, JavaType target) {
    if (expression instanceof Expr.Call call) {
      return binder.calls.call(call, scope, target);
    } else if (expression instanceof Expr.Cast cast && cast.value() instanceof Expr.Call call) {
      // A cast changes the type of a call's result, and not where it comes from.
      JavaType type = bindType(cast.type(), scope);
      return new BoundExpression(
          expression, scope, type, binder.calls.call(call, scope, type).call());
    }
    return expression instanceof Expr.New creation
        ? binder.calls.creation(creation, scope, target)
        : new BoundExpression(expression, scope, bind(expression, scope, target), null);
  }

  JavaType bind(@Nullable Expr expression, Scope scope) {
    return bind(expression, scope, JavaType.UNKNOWN);
  }

  JavaType bind(@Nullable Expr expression, Scope scope, JavaType target) {
    if (expression instanceof Expr.Name name) {
      return binder.names.variable(name, scope);
    } else if (expression instanceof Expr.Call || expression instanceof Expr.New) {
      return bound(expression, scope, target).valueType();
    } else if (expression instanceof Expr.Literal literal) {
      return literal.type().equals("String")
          ? TypeOperations.STRING
          : new JavaType.Primitive(literal.type());
    } else if (expression instanceof Expr.Operation operation) {
      return operation(operation, scope, target);
    } else if (expression instanceof Expr.Select select) {
      return binder.names.field(select, scope);
    } else if (expression instanceof Expr.Lambda || expression instanceof Expr.MethodRef) {
      binder.lambdas.bind(expression, scope, FunctionType.of(target));
      return target;
    } else if (expression instanceof Expr.Inline inline) {
      return binder.statements.inline(inline.body(), scope, target);
    } else if (expression instanceof Expr.Switch choice) {
      return binder.statements.choice(choice, scope, target);
    } else if (expression instanceof Expr.NewArray array) {
      JavaType type = array.type() == null ? target : bindType(array.type(), scope);
      array
          .operands()
          .forEach(
              operand ->
                  bind(
                      operand,
                      scope,
                      type instanceof JavaType.Array known ? known.component() : JavaType.UNKNOWN));
      return type;
    }
    return bindWithTypeName(expression, scope);
  }

  private JavaType bindWithTypeName(@Nullable Expr expression, Scope scope) {
    if (expression instanceof Expr.Cast cast) {
      JavaType type = bindType(cast.type(), scope);
      bind(cast.value(), scope, type);
      return type;
    } else if (expression instanceof Expr.Self self) {
      JavaType type =
          self.qualifier() != null
                  && bindType(self.qualifier(), scope) instanceof JavaType.ClassType named
              ? named.symbol().self()
              : scope.self();
      boolean ofInterface =
          self.qualifier() != null
              && type instanceof JavaType.ClassType named
              && named.symbol().isInterface();
      if (!self.isSuper() || !(type instanceof JavaType.ClassType own)) {
        return type;
      }
      return ofInterface
          ? Objects.requireNonNullElse(TypeOperations.asSuper(scope.self(), own.symbol()), type)
          : own.symbol().superclass();
    } else if (expression instanceof Expr.InstanceOf test) {
      bind(test.value(), scope);
      bind(test.pattern(), scope);
      return JavaType.BOOLEAN;
    } else if (expression instanceof Expr.Match match) {
      match.components().forEach(component -> bind(component, scope));
      return bindType(match.type(), scope);
    } else if (expression instanceof Expr.ClassLiteral literal) {
      return new JavaType.ClassType(
          JdkClass.classType(Class.class).symbol(),
          List.of(TypeConversions.boxed(bindType(literal.type(), scope))));
    } else if (expression instanceof Expr.Annotation annotation) {
      binder.declarations.type(annotation.type(), Kind.ANNOTATION, scope);
      annotation.arguments().forEach(argument -> bind(argument.value(), scope));
    }
    return expression instanceof Expr.TypeName name
        ? bindType(name.type(), scope)
        : JavaType.UNKNOWN;
  }

  private JavaType bindType(TypeRef type, Scope scope) {
    binder.declarations.type(type, Kind.USES, scope);
    return scope.typeOf(type);
  }

  private JavaType operation(Expr.Operation operation, Scope start, JavaType target) {
    List<Expr> operands = operation.operands();
    String operator = operation.operator();
    if (operator.equals("?:")) {
      return conditional(operands, start, target);
    }
    JavaType type = bind(operands.get(0), start);
    if (operator.equals(Expr.OR_ELSE)) {
      binder.recorder.addChoice(
          null,
          List.of(
              new BodyStep.Arm(
                  List.of(),
                  "absent",
                  binder.recorder.collect(() -> bind(operands.get(1), start, target)))));
      return type;
    }
    if (operator.endsWith("=") && !BOOLEAN_OPERATORS.contains(operator)) {
      BoundExpression value = bound(operands.get(1), start, type);
      if (operator.equals("=")) {
        binder.recorder.addAssignment(operands.get(0), start, value);
      }
      String field =
          operator.equals("=") && type instanceof JavaType.ClassType own && own.symbol().isEnum()
              ? ConstantEvaluator.fieldId(operands.get(0), start)
              : "";
      if (!field.isEmpty()) {
        binder.recorder.add(
            new BodyStep.Assign(
                field,
                operands.get(0) instanceof Expr.Select select
                        && !(select.target() instanceof Expr.Self)
                    ? ExpressionPrinter.print(select.target())
                    : "",
                value,
                operands.get(0) instanceof Expr.Name name
                    ? name.line()
                    : ((Expr.Select) operands.get(0)).line()));
      }
      return type;
    }
    Scope scope = start;
    for (int at = 1; at < operands.size(); at++) {
      scope =
          operator.equals("&&") || operator.equals("||")
              ? PatternScopes.after(operands.get(at - 1), operator.equals("&&"), scope)
              : scope;
      type = result(operator, type, bind(operands.get(at), scope));
    }
    return operands.size() > 1 || operator.equals("++") || operator.equals("--")
        ? type
        : result(operator, type, type);
  }

  private static JavaType result(String operator, JavaType left, JavaType right) {
    if (BOOLEAN_OPERATORS.contains(operator)) {
      return JavaType.BOOLEAN;
    } else if (operator.equals("[]")) {
      return TypeOperations.elementOf(left);
    } else if (operator.equals("+")
        && (left.equals(TypeOperations.STRING) || right.equals(TypeOperations.STRING))) {
      return TypeOperations.STRING;
    }
    return TypeConversions.promoted(
        left, operator.startsWith("<<") || operator.startsWith(">>") ? JavaType.INT : right);
  }

  private JavaType conditional(List<Expr> operands, Scope scope, JavaType target) {
    bind(operands.get(0), scope);
    List<JavaType> types = new ArrayList<>();
    List<BodyStep> then =
        binder.recorder.collect(
            () ->
                types.add(
                    bind(
                        operands.get(1),
                        PatternScopes.after(operands.get(0), true, scope),
                        target)));
    List<BodyStep> otherwise =
        binder.recorder.collect(
            () ->
                types.add(
                    bind(
                        operands.get(2),
                        PatternScopes.after(operands.get(0), false, scope),
                        target)));
    binder.recorder.addChoice(
        null,
        List.of(
            new BodyStep.Arm(List.of(BoundExpression.untyped(operands.get(0), scope)), "", then),
            new BodyStep.Arm(List.of(), "otherwise", otherwise)));

    JavaType first = TypeConversions.unboxed(types.get(0));
    JavaType second = TypeConversions.unboxed(types.get(1));
    if (TypeConversions.isPrimitive(first)
        && TypeConversions.isPrimitive(second)
        && !types.get(0).equals(types.get(1))) {
      return first.equals(second) ? first : TypeConversions.promoted(first, second);
    }
    JavaType common = TypeOperations.commonSupertype(types.get(0), types.get(1));
    return types.contains(JavaType.NULL) ? TypeConversions.boxed(common) : common;
  }
}
