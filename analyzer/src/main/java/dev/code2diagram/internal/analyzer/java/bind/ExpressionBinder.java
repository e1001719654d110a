package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Printer;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each expression its type, noting the types that it names and the steps that it takes. */
final class ExpressionBinder {
  private static final Set<String> TESTS =
      Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||", "!");

  private final Binder binder;

  ExpressionBinder(Binder binder) {
    this.binder = binder;
  }

  /**
   * The target is the type that the expression's place wants, which lambdas and generic calls need.
   */
  Bound bound(Expr expression, Scope scope, Type target) {
    if (expression instanceof Expr.Call call) {
      return binder.calls.call(call, scope, target);
    }
    return expression instanceof Expr.New creation
        ? binder.calls.creation(creation, scope, target)
        : new Bound(expression, scope, bind(expression, scope, target), null);
  }

  Type bind(@Nullable Expr expression, Scope scope) {
    return bind(expression, scope, Type.UNKNOWN);
  }

  Type bind(@Nullable Expr expression, Scope scope, Type target) {
    if (expression instanceof Expr.Name name) {
      return binder.names.variable(name, scope);
    } else if (expression instanceof Expr.Call || expression instanceof Expr.New) {
      return bound(expression, scope, target).valueType();
    } else if (expression instanceof Expr.Literal literal) {
      return literal.type().equals("String") ? Types.STRING : new Type.Primitive(literal.type());
    } else if (expression instanceof Expr.Operation operation) {
      return operation(operation, scope, target);
    } else if (expression instanceof Expr.Select select) {
      return binder.names.field(select, scope);
    } else if (expression instanceof Expr.Lambda || expression instanceof Expr.MethodRef) {
      binder.functions.bind(expression, scope, FunctionType.of(target));
      return target;
    } else if (expression instanceof Expr.Inline inline) {
      return binder.statements.inline(inline.body(), scope, target);
    } else if (expression instanceof Expr.Switch choice) {
      return binder.statements.choice(choice, scope, target);
    } else if (expression instanceof Expr.NewArray array) {
      Type type = array.type() == null ? target : written(array.type(), scope);
      array
          .operands()
          .forEach(
              operand ->
                  bind(
                      operand,
                      scope,
                      type instanceof Type.Array known ? known.component() : Type.UNKNOWN));
      return type;
    }
    return namingAType(expression, scope);
  }

  private Type namingAType(@Nullable Expr expression, Scope scope) {
    if (expression instanceof Expr.Cast cast) {
      Type type = written(cast.type(), scope);
      bind(cast.value(), scope, type);
      return type;
    } else if (expression instanceof Expr.Self self) {
      Type type =
          self.qualifier() != null
                  && written(self.qualifier(), scope) instanceof Type.Instance named
              ? named.symbol().self()
              : scope.self();
      boolean ofInterface =
          self.qualifier() != null
              && type instanceof Type.Instance named
              && named.symbol().isInterface();
      return !self.isSuper() || !(type instanceof Type.Instance own)
          ? type
          : ofInterface
              ? Objects.requireNonNullElse(Types.asSuper(scope.self(), own.symbol()), type)
              : own.symbol().superclass();
    } else if (expression instanceof Expr.InstanceOf test) {
      bind(test.value(), scope);
      bind(test.pattern(), scope);
      return Type.BOOLEAN;
    } else if (expression instanceof Expr.Match match) {
      match.components().forEach(component -> bind(component, scope));
      return written(match.type(), scope);
    } else if (expression instanceof Expr.ClassLiteral literal) {
      return new Type.Instance(
          JdkClass.instance(Class.class).symbol(),
          List.of(Conversions.boxed(written(literal.type(), scope))));
    } else if (expression instanceof Expr.Annotation annotation) {
      binder.declarations.type(annotation.type(), Kind.ANNOTATION, scope);
      annotation.arguments().forEach(argument -> bind(argument.value(), scope));
    }
    return expression instanceof Expr.TypeName name ? written(name.type(), scope) : Type.UNKNOWN;
  }

  private Type written(TypeRef type, Scope scope) {
    binder.declarations.type(type, Kind.USES, scope);
    return scope.typeOf(type);
  }

  private Type operation(Expr.Operation operation, Scope start, Type target) {
    List<Expr> operands = operation.operands();
    String operator = operation.operator();
    if (operator.equals("?:")) {
      return conditional(operands, start, target);
    }
    Type type = bind(operands.get(0), start);
    if (operator.equals(Expr.OR_ELSE)) {
      binder.outline.choose(
          null,
          List.of(
              new Step.Arm(
                  List.of(),
                  "absent",
                  binder.outline.collect(() -> bind(operands.get(1), start, target)))));
      return type;
    }
    if (operator.endsWith("=") && !TESTS.contains(operator)) {
      Bound value = bound(operands.get(1), start, type);
      String field =
          operator.equals("=") && type instanceof Type.Instance own && own.symbol().isEnum()
              ? Constants.fieldId(operands.get(0), start)
              : "";
      if (!field.isEmpty()) {
        binder.outline.add(
            new Step.Assign(
                field,
                operands.get(0) instanceof Expr.Select select
                        && !(select.target() instanceof Expr.Self)
                    ? Printer.print(select.target())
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
              ? Patterns.after(operands.get(at - 1), operator.equals("&&"), scope)
              : scope;
      type = result(operator, type, bind(operands.get(at), scope));
    }
    return operands.size() > 1 || operator.equals("++") || operator.equals("--")
        ? type
        : result(operator, type, type);
  }

  private static Type result(String operator, Type left, Type right) {
    if (TESTS.contains(operator)) {
      return Type.BOOLEAN;
    } else if (operator.equals("[]")) {
      return Types.elementOf(left);
    } else if (operator.equals("+") && (left.equals(Types.STRING) || right.equals(Types.STRING))) {
      return Types.STRING;
    }
    return Conversions.promoted(
        left, operator.startsWith("<<") || operator.startsWith(">>") ? Type.INT : right);
  }

  private Type conditional(List<Expr> operands, Scope scope, Type target) {
    bind(operands.get(0), scope);
    List<Type> types = new ArrayList<>();
    List<Step> then =
        binder.outline.collect(
            () ->
                types.add(
                    bind(operands.get(1), Patterns.after(operands.get(0), true, scope), target)));
    List<Step> otherwise =
        binder.outline.collect(
            () ->
                types.add(
                    bind(operands.get(2), Patterns.after(operands.get(0), false, scope), target)));
    binder.outline.choose(
        null,
        List.of(
            new Step.Arm(List.of(Bound.untyped(operands.get(0), scope)), "", then),
            new Step.Arm(List.of(), "otherwise", otherwise)));

    Type first = Conversions.unboxed(types.get(0));
    Type second = Conversions.unboxed(types.get(1));
    if (Conversions.isPrimitive(first)
        && Conversions.isPrimitive(second)
        && !types.get(0).equals(types.get(1))) {
      return first.equals(second) ? first : Conversions.promoted(first, second);
    }
    Type common = Types.common(types.get(0), types.get(1));
    return types.contains(Type.NULL) ? Conversions.boxed(common) : common;
  }
}
