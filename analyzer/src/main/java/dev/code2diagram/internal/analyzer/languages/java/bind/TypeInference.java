package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Infers the type arguments of one generic call (JLS 18, much simplified). The types of the
 * arguments count first, and the type that the context expects fills the gaps.
 */
final class TypeInference {
  private final List<JavaType.Var> variables;
  private final Map<JavaType.Var, JavaType> exact = new HashMap<>();
  private final Map<JavaType.Var, JavaType> lowerBounds = new HashMap<>();
  private final Map<JavaType.Var, JavaType> hinted = new HashMap<>();

  TypeInference(List<JavaType.Var> variables, List<JavaType> written) {
    this.variables = variables;
    for (int at = 0; at < Math.min(variables.size(), written.size()); at++) {
      exact.put(variables.get(at), written.get(at));
    }
  }

  /**
   * Adds the constraint that a value of type {@code actual} is passed to a parameter of type {@code
   * formal}.
   */
  void pass(JavaType actual, JavaType formal) {
    if (variables.isEmpty()
        || actual.equals(JavaType.UNKNOWN)
        || actual.equals(JavaType.NULL)
        || actual.equals(JavaType.VOID)) {
      return;
    }
    if (formal instanceof JavaType.Var variable && variables.contains(variable)) {
      lowerBounds.merge(
          variable,
          TypeConversions.boxed(TypeOperations.upperBound(actual)),
          TypeOperations::commonSupertype);
    } else if (formal instanceof JavaType.Wildcard wildcard) {
      pass(actual, wildcard.bound());
    } else if (formal instanceof JavaType.Array array && actual instanceof JavaType.Array given) {
      pass(given.component(), array.component());
    } else if (formal instanceof JavaType.ClassType wanted && !wanted.arguments().isEmpty()) {
      JavaType.ClassType given =
          TypeOperations.asSuper(TypeConversions.boxed(actual), wanted.symbol());
      for (int at = 0;
          given != null && at < Math.min(given.arguments().size(), wanted.arguments().size());
          at++) {
        passTypeArgument(given.arguments().get(at), wanted.arguments().get(at));
      }
    }
  }

  /**
   * Adds the hint that the call's result, declared as {@code formal}, is used where {@code target}
   * is expected.
   */
  void expect(JavaType formal, JavaType target) {
    JavaType wanted = TypeOperations.withoutWildcard(target);
    if (variables.isEmpty() || wanted.equals(JavaType.UNKNOWN) || wanted.equals(JavaType.VOID)) {
      return;
    }
    if (TypeOperations.withoutWildcard(formal) instanceof JavaType.Var variable
        && variables.contains(variable)) {
      hinted.putIfAbsent(variable, TypeConversions.boxed(wanted));
    } else if (wanted instanceof JavaType.ClassType instance && !instance.arguments().isEmpty()) {
      JavaType.ClassType own =
          TypeOperations.asSuper(TypeOperations.withoutWildcard(formal), instance.symbol());
      for (int at = 0;
          own != null && at < Math.min(own.arguments().size(), instance.arguments().size());
          at++) {
        expect(own.arguments().get(at), instance.arguments().get(at));
      }
    }
  }

  /**
   * Returns the type with the type arguments inferred so far filled in. A variable without
   * constraints becomes its bound, or the unknown type if it has none.
   */
  JavaType apply(JavaType type) {
    return variables.isEmpty()
        ? type
        : TypeOperations.substitute(
            type, variable -> variables.contains(variable) ? valueOf(variable) : null);
  }

  private JavaType valueOf(JavaType.Var variable) {
    JavaType known =
        exact.getOrDefault(variable, lowerBounds.getOrDefault(variable, hinted.get(variable)));
    JavaType bound = known == null ? TypeOperations.erasure(variable) : known;
    return known == null && bound.equals(TypeOperations.OBJECT) ? JavaType.UNKNOWN : bound;
  }

  private void passTypeArgument(JavaType actual, JavaType formal) {
    if (formal instanceof JavaType.Wildcard wildcard && wildcard.lower()) {
      expect(wildcard.bound(), actual);
    } else if (formal instanceof JavaType.Var variable
        && variables.contains(variable)
        && !actual.equals(JavaType.UNKNOWN)) {
      exact.putIfAbsent(variable, actual);
    } else {
      pass(TypeOperations.upperBound(actual), formal);
    }
  }
}
