package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of an expression, as far as a bare checkout tells. */
sealed interface Type {
  Type UNKNOWN = new Primitive("?");
  Type NULL = new Primitive("null");
  Type VOID = new Primitive("void");
  Type BOOLEAN = new Primitive("boolean");
  Type INT = new Primitive("int");

  /** A primitive type, or one of the constants above. */
  record Primitive(String name) implements Type {}

  /** A class whose members are known; raw when it has type variables but no arguments. */
  record Instance(ClassSymbol symbol, List<Type> arguments) implements Type {}

  /** A library's class, of which only the name is known. */
  record Absent(String name, List<Type> arguments) implements Type {}

  /** {@code T[]}. */
  record Array(Type component) implements Type {}

  /** A wildcard, which also stands for its own capture. */
  record Wildcard(Type bound, boolean lower) implements Type {}

  /** {@code A & B}. */
  record Intersection(List<Type> types) implements Type {}

  /**
   * A type variable, known by its declaration. Its bounds may mention it, so they are read late.
   */
  record Var(String name, Object declaration, Supplier<List<Type>> bounds) implements Type {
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
