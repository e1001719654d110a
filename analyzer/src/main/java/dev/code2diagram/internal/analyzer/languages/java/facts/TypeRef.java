package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type as written. */
public sealed interface TypeRef {
  /** With simple names and type arguments: {@code Map<String, List<Item>>}. */
  String display();

  /** The simple name without type arguments: {@code Map}, {@code int[]}. */
  default String erased() {
    return display();
  }

  /** The line of its name; 0 for a type that has none. */
  default int line() {
    return 0;
  }

  /** A plain class by its simple or qualified name. */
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
    /** {@code var}, and a lambda parameter without a type. */
    public static final Keyword INFERRED = new Keyword("var");
  }

  /** {@code T[]}. */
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

  /** {@code ?}, {@code ? extends T} or, when lower, {@code ? super T}. */
  record Wildcard(@Nullable TypeRef bound, boolean lower) implements TypeRef {
    @Override
    public String display() {
      return bound == null ? "?" : (lower ? "? super " : "? extends ") + bound.display();
    }
  }

  /** {@code A | B} in a catch clause, or {@code A & B} in a cast. */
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
