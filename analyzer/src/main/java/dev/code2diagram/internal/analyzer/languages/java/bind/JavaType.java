package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of a Java expression, as far as it can be known without the project's libraries. */
sealed interface JavaType {
  JavaType UNKNOWN = new Primitive("?");
  JavaType NULL = new Primitive("null");
  JavaType VOID = new Primitive("void");
  JavaType BOOLEAN = new Primitive("boolean");
  JavaType INT = new Primitive("int");

  /**
   * A primitive type, or one of the special types {@code UNKNOWN}, {@code NULL} and {@code VOID}.
   */
  record Primitive(String name) implements JavaType {}

  /**
   * A class whose members are known. The type is raw if the class has type variables but no
   * arguments are given.
   */
  record ClassType(ClassSymbol symbol, List<JavaType> arguments) implements JavaType {}

  /** A library's class, of which only the name is known. */
  record LibraryType(String name, List<JavaType> arguments) implements JavaType {}

  /** An array type, {@code T[]}. */
  record Array(JavaType component) implements JavaType {}

  /**
   * A wildcard type argument. It also stands for its own capture, since captures are not modelled.
   */
  record Wildcard(JavaType bound, boolean lower) implements JavaType {}

  /** An intersection type, {@code A & B}. */
  record Intersection(List<JavaType> types) implements JavaType {}

  /**
   * A type variable, identified by its declaration. Its bounds are computed lazily because they may
   * refer to the variable itself.
   */
  record Var(String name, Object declaration, Supplier<List<JavaType>> bounds) implements JavaType {
    @Override
    public boolean equals(@Nullable Object other) {
      // Source declarations are compared by identity: they are records, so the <T> of two different
      // methods would otherwise be equal.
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
