package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One link in the chain of what is in sight. The first answer wins because the chain runs from the
 * innermost declaration outwards, which is how Java shadows names (JLS 6.4.1).
 */
abstract class Scope {
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** What a simple name means as a variable. */
  sealed interface Value {
    /** A local variable or parameter. */
    record Local(Variable declaration) implements Value {}

    /** A field, of an enclosing class or statically imported. */
    record Field(ClassSymbol.Declared declaration, boolean imported) implements Value {}

    /** A library's static member that is imported by name. */
    record Outside() implements Value {}
  }

  /** The methods that a simple name means. */
  record Methods(ClassSymbol.Declared declaration, boolean imported) {}

  @Nullable Resolution ownType(String name) {
    return null;
  }

  @Nullable Value ownVariable(String name) {
    return null;
  }

  @Nullable Methods ownMethods(String name) {
    return null;
  }

  /** Whether a library could put names into this link that we cannot see. */
  boolean isOpen() {
    return false;
  }

  FileScope file() {
    return Objects.requireNonNull(outer).file();
  }

  final Resolution type(String name) {
    Resolution found = first(name, Scope::ownType);
    return found == null ? new Resolution.Unknown(name) : found;
  }

  final @Nullable Value variable(String name) {
    return first(name, Scope::ownVariable);
  }

  final @Nullable Methods methods(String name) {
    return first(name, Scope::ownMethods);
  }

  /** Whether an unknown name here may well be a library's. */
  final boolean mayHideLibraryNames() {
    return isOpen() || (outer != null && outer.mayHideLibraryNames());
  }

  /** The class that a written type names, apart from its type arguments. */
  final Resolution resolve(TypeRef type) {
    if (type instanceof TypeRef.Annotated annotated) {
      return resolve(annotated.type());
    }
    if (!(type instanceof TypeRef.Named named)) {
      return new Resolution.Unknown(type.erased());
    }
    return named.qualifier() == null
        ? type(named.name())
        : file().select(resolve(named.qualifier()), named.name());
  }

  final Scope withVariable(Variable variable) {
    return new Scope(this) {
      @Override
      @Nullable Value ownVariable(String name) {
        return variable.name().equals(name) ? new Value.Local(variable) : null;
      }
    };
  }

  final Scope withVariables(List<Variable> variables) {
    Scope scope = this;
    for (Variable variable : variables) {
      scope = scope.withVariable(variable);
    }
    return scope;
  }

  final Scope withLocalClass(SourceClass local) {
    return new Scope(this) {
      @Override
      @Nullable Resolution ownType(String name) {
        return local.declaration.name().equals(name) ? new Resolution.Found(local) : null;
      }
    };
  }

  final Scope withTypeParameters(List<TypeParameter> parameters) {
    if (parameters.isEmpty()) {
      return this;
    }
    return new Scope(this) {
      @Override
      @Nullable Resolution ownType(String name) {
        for (TypeParameter parameter : parameters) {
          if (parameter.name().equals(name)) {
            return new Resolution.TypeVariable(parameter, this);
          }
        }
        return null;
      }
    };
  }

  /** The body of a class: its members, inherited ones included. */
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
