package dev.code2diagram.internal.analyzer.java.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a lambda or method reference must be to have a functional interface's type. */
record FunctionType(List<Type> parameters, Type result) {
  static @Nullable FunctionType of(Type type) {
    for (Type.Instance instance : Types.classesOf(Types.bare(type))) {
      MethodSymbol method = instance.symbol().function().orElse(null);
      if (method != null) {
        var plain =
            new Type.Instance(
                instance.symbol(), instance.arguments().stream().map(Types::bare).toList());
        return new FunctionType(
            method.parametersIn(plain),
            Types.substitute(method.result(), Types.bindings(plain, method.owner())));
      }
    }
    return null;
  }
}
