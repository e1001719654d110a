package dev.code2diagram.internal.analyzer.java.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The type arguments of one generic call (JLS 18, much simplified). What arguments show counts
 * first; what the call's place wants fills the gaps.
 */
final class Inference {
  private final List<Type.Var> variables;
  private final Map<Type.Var, Type> exact = new HashMap<>();
  private final Map<Type.Var, Type> atLeast = new HashMap<>();
  private final Map<Type.Var, Type> hinted = new HashMap<>();

  Inference(List<Type.Var> variables, List<Type> written) {
    this.variables = variables;
    for (int at = 0; at < Math.min(variables.size(), written.size()); at++) {
      exact.put(variables.get(at), written.get(at));
    }
  }

  /** A value of type {@code actual} goes where {@code formal} is declared. */
  void pass(Type actual, Type formal) {
    if (variables.isEmpty()
        || actual.equals(Type.UNKNOWN)
        || actual.equals(Type.NULL)
        || actual.equals(Type.VOID)) {
      return;
    }
    if (formal instanceof Type.Var variable && variables.contains(variable)) {
      atLeast.merge(variable, Conversions.boxed(Types.upper(actual)), Types::common);
    } else if (formal instanceof Type.Wildcard wildcard) {
      pass(actual, wildcard.bound());
    } else if (formal instanceof Type.Array array && actual instanceof Type.Array given) {
      pass(given.component(), array.component());
    } else if (formal instanceof Type.Instance wanted && !wanted.arguments().isEmpty()) {
      Type.Instance given = Types.asSuper(Conversions.boxed(actual), wanted.symbol());
      for (int at = 0;
          given != null && at < Math.min(given.arguments().size(), wanted.arguments().size());
          at++) {
        contain(given.arguments().get(at), wanted.arguments().get(at));
      }
    }
  }

  /** The call's result, declared as {@code formal}, goes where {@code target} is wanted. */
  void expect(Type formal, Type target) {
    Type wanted = Types.bare(target);
    if (variables.isEmpty() || wanted.equals(Type.UNKNOWN) || wanted.equals(Type.VOID)) {
      return;
    }
    if (Types.bare(formal) instanceof Type.Var variable && variables.contains(variable)) {
      hinted.putIfAbsent(variable, Conversions.boxed(wanted));
    } else if (wanted instanceof Type.Instance instance && !instance.arguments().isEmpty()) {
      Type.Instance own = Types.asSuper(Types.bare(formal), instance.symbol());
      for (int at = 0;
          own != null && at < Math.min(own.arguments().size(), instance.arguments().size());
          at++) {
        expect(own.arguments().get(at), instance.arguments().get(at));
      }
    }
  }

  /** With what is known so far; a variable that nothing has shown is its bound, or unknown. */
  Type apply(Type type) {
    return variables.isEmpty()
        ? type
        : Types.substitute(
            type, variable -> variables.contains(variable) ? valueOf(variable) : null);
  }

  private Type valueOf(Type.Var variable) {
    Type known = exact.getOrDefault(variable, atLeast.getOrDefault(variable, hinted.get(variable)));
    Type bound = known == null ? Types.erasure(variable) : known;
    return known == null && bound.equals(Types.OBJECT) ? Type.UNKNOWN : bound;
  }

  private void contain(Type actual, Type formal) {
    if (formal instanceof Type.Wildcard wildcard && wildcard.lower()) {
      expect(wildcard.bound(), actual);
    } else if (formal instanceof Type.Var variable
        && variables.contains(variable)
        && !actual.equals(Type.UNKNOWN)) {
      exact.putIfAbsent(variable, actual);
    } else {
      pass(Types.upper(actual), formal);
    }
  }
}
