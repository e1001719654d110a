package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameter and result types that a lambda or method reference needs in order to implement a
 * functional interface.
 */
record FunctionType(List<JavaType> parameters, JavaType result) {
  static @Nullable FunctionType of(JavaType type) {
    for (JavaType.ClassType instance :
        TypeOperations.classesOf(TypeOperations.withoutWildcard(type))) {
      MethodSymbol method = instance.symbol().functionalMethod().orElse(null);
      if (method != null) {
        var plain =
            new JavaType.ClassType(
                instance.symbol(),
                instance.arguments().stream().map(TypeOperations::withoutWildcard).toList());
        return new FunctionType(
            method.parametersIn(plain),
            TypeOperations.substitute(
                method.result(), TypeOperations.bindings(plain, method.owner())));
      }
    }
    return null;
  }
}
