package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.List;

/**
 * A method or constructor with its declared types.
 *
 * @param signature the signature as written in a method id, or empty for a JDK method
 * @param id the id in the model, or empty unless a named type of the repository declares the method
 * @param result the result type, which for a constructor is its class
 */
record MethodSymbol(
    ClassSymbol owner,
    String name,
    String signature,
    String id,
    List<JavaType.Var> typeVariables,
    List<JavaType> parameters,
    JavaType result,
    AccessLevel access,
    boolean varargs,
    boolean isStatic,
    boolean isAbstract) {

  /** Returns the parameter types with the type arguments of {@code site} filled in. */
  List<JavaType> parametersIn(JavaType site) {
    return isStatic || owner.typeVariables().isEmpty()
        ? parameters
        : TypeOperations.substitute(parameters, TypeOperations.bindings(site, owner));
  }

  /**
   * Returns whether both methods have the same signature as members of {@code site} (JLS 8.4.2).
   */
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
