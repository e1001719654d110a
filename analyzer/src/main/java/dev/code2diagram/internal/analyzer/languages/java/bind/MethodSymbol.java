package dev.code2diagram.internal.analyzer.languages.java.bind;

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
    List<JavaType.Var> typeVariables,
    List<JavaType> parameters,
    JavaType result,
    AccessRules access,
    boolean varargs,
    boolean isStatic,
    boolean isAbstract) {

  /** The parameter types as a value of this type has them. */
  List<JavaType> parametersIn(JavaType site) {
    return isStatic || owner.typeVariables().isEmpty()
        ? parameters
        : TypeOperations.substitute(parameters, TypeOperations.bindings(site, owner));
  }

  /** Whether the two are one method to a value of this type (JLS 8.4.2). */
  boolean sameSignature(MethodSymbol other, JavaType site) {
    return parameters.size() == other.parameters.size()
        && (eraseAlike(parameters, other.parameters)
            || eraseAlike(parametersIn(site), other.parametersIn(site)));
  }

  private static boolean eraseAlike(List<JavaType> own, List<JavaType> others) {
    for (int at = 0; at < own.size(); at++) {
      if (!TypeOperations.erasure(own.get(at)).equals(TypeOperations.erasure(others.get(at)))) {
        return false;
      }
    }
    return true;
  }
}
