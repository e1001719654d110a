package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the expressions of Java and Kotlin the {@link Form} that all languages share, so that their
 * values can be traced. Nothing is worked out until a recogniser asks.
 */
final class ValueForms {
  private ValueForms() {}

  static Form of(BoundExpression bound) {
    Expr expression = bound.expression();
    TypeIndex index = bound.scope().file().index();
    BodyStep.Invoke call = bound.call();
    if (call != null) {
      return callOf(call, index);
    } else if (bound.isFunction()) {
      return new Function(referredMethod(bound), bound.steps(), index);
    } else if (expression instanceof Expr.Literal literal && literal.type().equals("String")) {
      return new Form.StringLiteral(bound.text());
    } else if (bound.operator().equals("+")) {
      return new Form.Concatenation(bound.operands());
    }
    Expression variable = variableOf(bound, index);
    return variable == null ? new Form.Opaque() : new Form.Alternatives(List.of(variable));
  }

  private static Form.Call callOf(BodyStep.Invoke call, TypeIndex index) {
    Form callee =
        call.target().isEmpty()
            ? new Form.LibraryName(call.on().name() + "." + call.name(), true)
            : new Function(call.target(), List.of(), index);
    return new Form.Call(new Declared(callee, callee), call);
  }

  private static String referredMethod(BoundExpression function) {
    List<BodyStep> steps = function.steps();
    return function.expression() instanceof Expr.MethodRef
            && !steps.isEmpty()
            && steps.get(steps.size() - 1) instanceof BodyStep.Invoke reference
        ? reference.target()
        : "";
  }

  /** Returns the variable that an expression names. It is equal for all uses of that variable. */
  private static @Nullable Expression variableOf(BoundExpression use, TypeIndex index) {
    TypeReference type = use.type();
    var typeName = new Form.LibraryName(type.name(), true);
    Expression declaredType =
        type.equals(TypeReference.UNKNOWN) ? null : new Declared(typeName, typeName);
    if (use.expression() instanceof Expr.Name name
        && use.scope().variable(name.name()) instanceof Scope.Value.Local local) {
      ValueSources sources = use.scope().file().valueSources;
      ValueSources.Position position = sources.parameters.get(local.declaration());
      List<Expression> values = sources.ofLocals.getOrDefault(local.declaration(), List.of());
      return new Declared(
          new Identity(local.declaration()),
          position == null
              ? new Form.Variable(name.name(), declaredType, values, true)
              : new Form.Parameter(
                  name.name(),
                  declaredType,
                  new Function(position.methodId(), List.of(), index),
                  position.index()));
    }
    String field = use.field();
    String name = field.substring(field.indexOf('#') + 1);
    return field.isEmpty()
        ? null
        : new Declared(field, new Form.Variable(name, declaredType, valuesOf(field, index), false));
  }

  private static List<Expression> valuesOf(String memberId, TypeIndex index) {
    return index.valueSources().ofMembers.getOrDefault(memberId, List.of());
  }

  /** Two declarations may be written alike, so each is equal only to itself. */
  @SuppressWarnings("ReferenceEquality")
  private record Identity(VariableDecl declaration) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && identity.declaration == declaration;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(declaration);
    }
  }

  /** A method of the repository, or a lambda, whose id is empty. */
  private record Function(String methodId, List<BodyStep> body, TypeIndex index)
      implements Form.Function {
    @Override
    public String name() {
      return methodId.replaceAll(".*#|\\(.*", "");
    }

    /** The parameters are found through their uses. */
    @Override
    public List<Expression> parameters() {
      return List.of();
    }

    @Override
    public List<Expression> results() {
      return valuesOf(methodId, index);
    }

    @Override
    public List<Form.Call> callsOfItsName() {
      return index.valueSources().callsByTarget.getOrDefault(methodId, List.of()).stream()
          .map(call -> callOf(call, index))
          .toList();
    }
  }

  /** A variable, method or type as an expression, which is identified by its key. */
  private record Declared(Object key, Form form) implements Expression {
    @Override
    public TypeReference type() {
      return TypeReference.UNKNOWN;
    }

    @Override
    public String text() {
      return "{}";
    }

    @Override
    public String source() {
      return "";
    }

    @Override
    public String field() {
      return "";
    }

    @Override
    public BodyStep.@Nullable Invoke call() {
      return null;
    }

    @Override
    public boolean isFunction() {
      return false;
    }

    @Override
    public List<BodyStep> steps() {
      return List.of();
    }

    @Override
    public String operator() {
      return "";
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Declared declared && declared.key.equals(key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }
}
