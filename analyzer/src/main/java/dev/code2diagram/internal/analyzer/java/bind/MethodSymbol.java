package dev.code2diagram.internal.analyzer.java.bind;

import java.util.List;

/**
 * A method or constructor with its declared types.
 *
 * @param signature as in a method id; empty outside the repository
 * @param result for a constructor, the class
 */
record MethodSymbol(
    ClassSymbol owner,
    String name,
    String signature,
    List<Type.Var> typeVariables,
    List<Type> parameters,
    Type result,
    Access access,
    boolean varargs,
    boolean isStatic,
    boolean isAbstract) {
  /** Empty unless it belongs to a named type of the repository. */
  String id() {
    return owner instanceof SourceClass own && own.isInModel() ? own.id() + "#" + signature : "";
  }

  /** The parameter types as a value of this type has them. */
  List<Type> parametersIn(Type site) {
    return isStatic || owner.typeVariables().isEmpty()
        ? parameters
        : Types.substitute(parameters, Types.bindings(site, owner));
  }

  /** Whether the two are one method to a value of this type (JLS 8.4.2). */
  boolean sameSignature(MethodSymbol other, Type site) {
    return parameters.size() == other.parameters.size()
        && (erased(parameters).equals(erased(other.parameters))
            || erased(parametersIn(site)).equals(erased(other.parametersIn(site))));
  }

  private static List<Type> erased(List<Type> types) {
    return types.isEmpty() ? types : types.stream().map(Types::erasure).toList();
  }
}
