package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of an expression, as far as a bare checkout tells. */
sealed interface JavaType {
  JavaType UNKNOWN = new Primitive("?");
  JavaType NULL = new Primitive("null");
  JavaType VOID = new Primitive("void");
  JavaType BOOLEAN = new Primitive("boolean");
  JavaType INT = new Primitive("int");

  /** A primitive type, or one of the constants above. */
  record Primitive(String name) implements JavaType {}

  /** A class whose members are known; raw when it has type variables but no arguments. */
  record Instance(ClassSymbol symbol, List<JavaType> arguments) implements JavaType {}

  /** A library's class, of which only the name is known. */
  record Absent(String name, List<JavaType> arguments) implements JavaType {}

  /** {@code T[]}. */
  record Array(JavaType component) implements JavaType {}

  /** A wildcard, which also stands for its own capture. */
  record Wildcard(JavaType bound, boolean lower) implements JavaType {}

  /** {@code A & B}. */
  record Intersection(List<JavaType> types) implements JavaType {}

  /**
   * A type variable, known by its declaration. Its bounds may mention it, so they are read late.
   */
  record Var(String name, Object declaration, Supplier<List<JavaType>> bounds) implements JavaType {
    @Override
    public boolean equals(@Nullable Object other) {
      // Facts are records, and two methods may well declare the same <T>.
      return other instanceof Var variable
          && (declaration == variable.declaration
              || (!(declaration instanceof TypeParameter)
                  && declaration.equals(variable.declaration)));
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
