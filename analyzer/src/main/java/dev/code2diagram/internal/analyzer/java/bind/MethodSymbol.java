package dev.code2diagram.internal.analyzer.java.bind;

import java.util.List;

/**
 * A method or constructor with its declared types.
 *
 * @param signature as in a method id; empty outside the repository
 * @param id empty unless it belongs to a named type of the repository
 * @param result for a constructor, the class
 */
record MethodSymbol(
    ClassSymbol owner,
    String name,
    String signature,
    String id,
    List<Type.Var> typeVariables,
    List<Type> parameters,
    Type result,
    Access access,
    boolean varargs,
    boolean isStatic,
    boolean isAbstract) {

  /** The parameter types as a value of this type has them. */
  List<Type> parametersIn(Type site) {
    return isStatic || owner.typeVariables().isEmpty()
        ? parameters
        : Types.substitute(parameters, Types.bindings(site, owner));
  }

  /** Whether the two are one method to a value of this type (JLS 8.4.2). */
  boolean sameSignature(MethodSymbol other, Type site) {
    return parameters.size() == other.parameters.size()
        && (eraseAlike(parameters, other.parameters)
            || eraseAlike(parametersIn(site), other.parametersIn(site)));
  }

  private static boolean eraseAlike(List<Type> own, List<Type> others) {
    for (int at = 0; at < own.size(); at++) {
      if (!Types.erasure(own.get(at)).equals(Types.erasure(others.get(at)))) {
        return false;
      }
    }
    return true;
  }
}
