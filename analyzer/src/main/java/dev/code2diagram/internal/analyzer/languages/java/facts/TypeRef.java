package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type as it is written in the source, before its name is resolved. */
public sealed interface TypeRef {
  /**
   * Returns the type with simple names and type arguments, such as {@code Map<String, List<Item>>}.
   */
  String display();

  /** Returns the simple name without type arguments, such as {@code Map} or {@code int[]}. */
  default String erased() {
    return display();
  }

  /** Returns the line of the type's name, or 0 for a type that has no name. */
  default int line() {
    return 0;
  }

  /** Returns a reference to a class, without type arguments, from its simple or qualified name. */
  static Named named(String dotted, int line) {
    int dot = dotted.lastIndexOf('.');
    return new Named(
        dot < 0 ? null : named(dotted.substring(0, dot), line),
        dotted.substring(dot + 1),
        List.of(),
        line);
  }

  /** A class or type variable. The qualifier may turn out to be a package. */
  record Named(@Nullable Named qualifier, String name, List<TypeRef> arguments, int line)
      implements TypeRef {
    @Override
    public String display() {
      return arguments.isEmpty()
          ? name
          : arguments.stream()
              .map(TypeRef::display)
              .collect(Collectors.joining(", ", name + "<", ">"));
    }

    @Override
    public String erased() {
      return name;
    }

    public String dotted() {
      return qualifier == null ? name : qualifier.dotted() + "." + name;
    }
  }

  /** A primitive type, {@code void}, or {@link #INFERRED}. */
  record Keyword(String display) implements TypeRef {
    /** The type of a {@code var} variable or of a lambda parameter whose type is not written. */
    public static final Keyword INFERRED = new Keyword("var");
  }

  /** An array type, {@code T[]}. */
  record Array(TypeRef component) implements TypeRef {
    @Override
    public String display() {
      return component.display() + "[]";
    }

    @Override
    public String erased() {
      return component.erased() + "[]";
    }
  }

  /** A wildcard: {@code ?}, {@code ? extends T} or, if {@code lower} is set, {@code ? super T}. */
  record Wildcard(@Nullable TypeRef bound, boolean lower) implements TypeRef {
    @Override
    public String display() {
      return bound == null ? "?" : (lower ? "? super " : "? extends ") + bound.display();
    }
  }

  /** A union {@code A | B} in a catch clause, or an intersection {@code A & B} in a cast. */
  record Several(List<TypeRef> types, boolean union) implements TypeRef {
    @Override
    public String display() {
      return types.stream()
          .map(TypeRef::display)
          .collect(Collectors.joining(union ? " | " : " & "));
    }
  }

  /** A type with type annotations. */
  record Annotated(List<Expr.Annotation> annotations, TypeRef type) implements TypeRef {
    @Override
    public String display() {
      return type.display();
    }

    @Override
    public String erased() {
      return type.erased();
    }

    @Override
    public int line() {
      return type.line();
    }
  }
}
