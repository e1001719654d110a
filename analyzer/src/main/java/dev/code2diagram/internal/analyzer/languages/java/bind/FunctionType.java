package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a lambda or method reference must be to have a functional interface's type. */
record FunctionType(List<JavaType> parameters, JavaType result) {
  static @Nullable FunctionType of(JavaType type) {
    for (JavaType.Instance instance : TypeOperations.classesOf(TypeOperations.bare(type))) {
      MethodSymbol method = instance.symbol().function().orElse(null);
      if (method != null) {
        var plain =
            new JavaType.Instance(
                instance.symbol(),
                instance.arguments().stream().map(TypeOperations::bare).toList());
        return new FunctionType(
            method.parametersIn(plain),
            TypeOperations.substitute(
                method.result(), TypeOperations.bindings(plain, method.owner())));
      }
    }
    return null;
  }
}
