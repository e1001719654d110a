package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The type arguments of one generic call (JLS 18, much simplified). What arguments show counts
 * first; what the call's place wants fills the gaps.
 */
final class TypeInference {
  private final List<JavaType.Var> variables;
  private final Map<JavaType.Var, JavaType> exact = new HashMap<>();
  private final Map<JavaType.Var, JavaType> atLeast = new HashMap<>();
  private final Map<JavaType.Var, JavaType> hinted = new HashMap<>();

  TypeInference(List<JavaType.Var> variables, List<JavaType> written) {
    this.variables = variables;
    for (int at = 0; at < Math.min(variables.size(), written.size()); at++) {
      exact.put(variables.get(at), written.get(at));
    }
  }

  /** A value of type {@code actual} goes where {@code formal} is declared. */
  void pass(JavaType actual, JavaType formal) {
    if (variables.isEmpty()
        || actual.equals(JavaType.UNKNOWN)
        || actual.equals(JavaType.NULL)
        || actual.equals(JavaType.VOID)) {
      return;
    }
    if (formal instanceof JavaType.Var variable && variables.contains(variable)) {
      atLeast.merge(
          variable, TypeConversions.boxed(TypeOperations.upper(actual)), TypeOperations::common);
    } else if (formal instanceof JavaType.Wildcard wildcard) {
      pass(actual, wildcard.bound());
    } else if (formal instanceof JavaType.Array array && actual instanceof JavaType.Array given) {
      pass(given.component(), array.component());
    } else if (formal instanceof JavaType.Instance wanted && !wanted.arguments().isEmpty()) {
      JavaType.Instance given =
          TypeOperations.asSuper(TypeConversions.boxed(actual), wanted.symbol());
      for (int at = 0;
          given != null && at < Math.min(given.arguments().size(), wanted.arguments().size());
          at++) {
        contain(given.arguments().get(at), wanted.arguments().get(at));
      }
    }
  }

  /** The call's result, declared as {@code formal}, goes where {@code target} is wanted. */
  void expect(JavaType formal, JavaType target) {
    JavaType wanted = TypeOperations.bare(target);
    if (variables.isEmpty() || wanted.equals(JavaType.UNKNOWN) || wanted.equals(JavaType.VOID)) {
      return;
    }
    if (TypeOperations.bare(formal) instanceof JavaType.Var variable
        && variables.contains(variable)) {
      hinted.putIfAbsent(variable, TypeConversions.boxed(wanted));
    } else if (wanted instanceof JavaType.Instance instance && !instance.arguments().isEmpty()) {
      JavaType.Instance own =
          TypeOperations.asSuper(TypeOperations.bare(formal), instance.symbol());
      for (int at = 0;
          own != null && at < Math.min(own.arguments().size(), instance.arguments().size());
          at++) {
        expect(own.arguments().get(at), instance.arguments().get(at));
      }
    }
  }

  /** With what is known so far; a variable that nothing has shown is its bound, or unknown. */
  JavaType apply(JavaType type) {
    return variables.isEmpty()
        ? type
        : TypeOperations.substitute(
            type, variable -> variables.contains(variable) ? valueOf(variable) : null);
  }

  private JavaType valueOf(JavaType.Var variable) {
    JavaType known =
        exact.getOrDefault(variable, atLeast.getOrDefault(variable, hinted.get(variable)));
    JavaType bound = known == null ? TypeOperations.erasure(variable) : known;
    return known == null && bound.equals(TypeOperations.OBJECT) ? JavaType.UNKNOWN : bound;
  }

  private void contain(JavaType actual, JavaType formal) {
    if (formal instanceof JavaType.Wildcard wildcard && wildcard.lower()) {
      expect(wildcard.bound(), actual);
    } else if (formal instanceof JavaType.Var variable
        && variables.contains(variable)
        && !actual.equals(JavaType.UNKNOWN)) {
      exact.putIfAbsent(variable, actual);
    } else {
      pass(TypeOperations.upper(actual), formal);
    }
  }
}
