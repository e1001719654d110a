package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One link in a chain of scopes in which names are looked up. The first match wins because the
 * chain runs from the innermost declaration outwards, which is how Java shadows names (JLS 6.4.1).
 */
abstract class Scope {
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** The variable that a simple name refers to. */
  sealed interface Value {
    JavaType type();

    /** A local variable or parameter. */
    record Local(VariableDecl declaration, JavaType type) implements Value {}

    /** A field of an enclosing class, or a statically imported one. */
    record Field(ClassSymbol.FieldSymbol declaration, JavaType type, boolean imported)
        implements Value {}

    /** A static member of an unresolved library class that is imported by name. */
    record LibraryMember(JavaType type) implements Value {}
  }

  /**
   * The classes in which a simple method name was found: one enclosing class, or the classes that
   * it is statically imported from.
   */
  record Methods(List<ClassSymbol> sites, boolean imported) {}

  @Nullable NameResolution ownType(String name) {
    return null;
  }

  @Nullable Value ownVariable(String name) {
    return null;
  }

  @Nullable Methods ownMethods(String name) {
    return null;
  }

  /** Returns whether an unresolved library could add names to this link of the chain. */
  boolean mayHaveUnknownNames() {
    return false;
  }

  FileScope file() {
    return Objects.requireNonNull(outer).file();
  }

  final NameResolution type(String name) {
    NameResolution found = first(name, Scope::ownType);
    return found == null ? new NameResolution.Unknown(name) : found;
  }

  final @Nullable Value variable(String name) {
    return first(name, Scope::ownVariable);
  }

  final @Nullable Methods methods(String name) {
    return first(name, Scope::ownMethods);
  }

  /** Returns whether a name that is unknown in this scope could come from a library. */
  final boolean mayHideLibraryNames() {
    return mayHaveUnknownNames() || (outer != null && outer.mayHideLibraryNames());
  }

  /** Resolves the class that a written type names, ignoring its type arguments. */
  final NameResolution resolve(TypeRef type) {
    if (type instanceof TypeRef.Annotated annotated) {
      return resolve(annotated.type());
    }
    if (!(type instanceof TypeRef.Named named)) {
      return new NameResolution.Unknown(type.erased());
    }
    return named.qualifier() == null
        ? type(named.name())
        : file().select(resolve(named.qualifier()), named.name());
  }

  /** Returns the type of {@code this} in this scope. */
  JavaType self() {
    return outer == null ? JavaType.UNKNOWN : outer.self();
  }

  final boolean mayCall(MethodSymbol method) {
    return switch (method.access()) {
      case PUBLIC -> true;
      case PRIVATE -> method.owner() instanceof SourceClass owner && owner.file == file();
      case PACKAGE -> method.owner().packageName().equals(file().packageName());
      case PROTECTED ->
          method.owner().packageName().equals(file().packageName())
              || method.name().equals("clone")
              || isInsideSubclassOf(method.owner());
    };
  }

  boolean isInsideSubclassOf(ClassSymbol ancestor) {
    return outer != null && outer.isInsideSubclassOf(ancestor);
  }

  /** Resolves a written type, including its type arguments. */
  final JavaType typeOf(TypeRef type) {
    if (type instanceof TypeRef.Named named) {
      NameResolution meaning = resolve(named);
      return typeOf(
          meaning,
          named.arguments().isEmpty()
              ? file().argumentsOfAlias(named.name(), meaning)
              : named.arguments().stream().map(this::typeOf).toList());
    } else if (type instanceof TypeRef.Keyword keyword) {
      return keyword.equals(TypeRef.Keyword.INFERRED)
          ? JavaType.UNKNOWN
          : new JavaType.Primitive(keyword.display());
    } else if (type instanceof TypeRef.Array array) {
      return new JavaType.Array(typeOf(array.component()));
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      return new JavaType.Wildcard(
          wildcard.bound() == null ? TypeOperations.OBJECT : typeOf(wildcard.bound()),
          wildcard.lower());
    } else if (type instanceof TypeRef.Several several) {
      List<JavaType> types = several.types().stream().map(this::typeOf).toList();
      return several.union()
          ? types.stream().reduce(JavaType.UNKNOWN, TypeOperations::commonSupertype)
          : new JavaType.Intersection(types);
    }
    return typeOf(((TypeRef.Annotated) type).type());
  }

  static JavaType typeOf(NameResolution name, List<JavaType> arguments) {
    if (name instanceof NameResolution.Found found) {
      return new JavaType.ClassType(found.type(), arguments);
    } else if (name instanceof NameResolution.TypeVariable variable) {
      return variable.scope().typeVariable(variable.declaration());
    }
    return new JavaType.LibraryType(
        name instanceof NameResolution.Library outside
            ? outside.qualifiedName()
            : ((NameResolution.Unknown) name).name(),
        arguments);
  }

  /** Returns the type variable for a type parameter, with its bounds resolved in this scope. */
  final JavaType.Var typeVariable(TypeParameter parameter) {
    return new JavaType.Var(
        parameter.name(),
        parameter,
        () ->
            parameter.bounds().isEmpty()
                ? List.of()
                : parameter.bounds().stream().map(this::typeOf).toList());
  }

  final Scope withVariable(VariableDecl variable, JavaType type) {
    var value = new Value.Local(variable, type);
    return new Scope(this) {
      @Override
      @Nullable Value ownVariable(String name) {
        return variable.name().equals(name) ? value : null;
      }
    };
  }

  final Scope withVariables(List<VariableDecl> variables) {
    Scope scope = this;
    for (VariableDecl variable : variables) {
      scope = scope.withVariable(variable, typeOf(variable.type()));
    }
    return scope;
  }

  final Scope withLocalClass(SourceClass local) {
    return new Scope(this) {
      @Override
      @Nullable NameResolution ownType(String name) {
        return local.declaration.name().equals(name) ? new NameResolution.Found(local) : null;
      }
    };
  }

  final Scope withTypeParameters(List<TypeParameter> parameters) {
    if (parameters.isEmpty()) {
      return this;
    }
    return new Scope(this) {
      @Override
      @Nullable NameResolution ownType(String name) {
        for (TypeParameter parameter : parameters) {
          if (parameter.name().equals(name)) {
            return new NameResolution.TypeVariable(parameter, this);
          }
        }
        return null;
      }
    };
  }

  /**
   * Returns the scope of a class's body, which adds its declared and inherited members to this
   * scope.
   */
  final Scope inside(SourceClass type) {
    return new MemberScope(this, type);
  }

  private <T> @Nullable T first(String name, BiFunction<Scope, String, @Nullable T> lookUp) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      T found = lookUp.apply(scope, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
