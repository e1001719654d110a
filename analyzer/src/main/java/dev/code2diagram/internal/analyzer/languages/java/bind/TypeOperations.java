package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Operations on types: substitution, supertypes and erasure (JLS 4). Wildcards are never captured;
 * only their bounds are used.
 */
final class TypeOperations {
  static final JavaType.ClassType OBJECT = JdkClass.classType(Object.class);
  static final JavaType.ClassType STRING = JdkClass.classType(String.class);

  /**
   * The depth limit that ends a search through cyclic inheritance or cyclic bounds, which only
   * invalid code has.
   */
  private static final int MAX_DEPTH = 60;

  private TypeOperations() {}

  static JavaType substitute(JavaType type, Function<JavaType.Var, @Nullable JavaType> values) {
    if (type instanceof JavaType.Var variable) {
      return Objects.requireNonNullElse(values.apply(variable), type);
    } else if (type instanceof JavaType.ClassType instance) {
      return instance.arguments().isEmpty()
          ? type
          : new JavaType.ClassType(instance.symbol(), substitute(instance.arguments(), values));
    } else if (type instanceof JavaType.LibraryType absent) {
      return new JavaType.LibraryType(absent.name(), substitute(absent.arguments(), values));
    } else if (type instanceof JavaType.Array array) {
      return new JavaType.Array(upperBound(substitute(array.component(), values)));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      JavaType bound = substitute(wildcard.bound(), values);
      return new JavaType.Wildcard(
          wildcard.lower() ? withoutWildcard(bound) : upperBound(bound), wildcard.lower());
    }
    return type instanceof JavaType.Intersection both
        ? new JavaType.Intersection(substitute(both.types(), values))
        : type;
  }

  static List<JavaType> substitute(
      List<JavaType> types, Function<JavaType.Var, @Nullable JavaType> values) {
    List<JavaType> result = new ArrayList<>(types.size());
    for (JavaType type : types) {
      result.add(substitute(type, values));
    }
    return result;
  }

  /**
   * Returns the values of the type variables of {@code owner} as seen from {@code site}, a type
   * that inherits from it.
   */
  static Function<JavaType.Var, @Nullable JavaType> bindings(JavaType site, ClassSymbol owner) {
    List<JavaType.Var> variables = owner.typeVariables();
    JavaType.ClassType seen = variables.isEmpty() ? null : asSuper(site, owner);
    return variable -> {
      int at = seen == null ? -1 : variables.indexOf(variable);
      if (seen == null || at < 0) {
        return null;
      }
      JavaType argument =
          at < seen.arguments().size() ? seen.arguments().get(at) : erasure(variable);
      // In Foo<?>, the wildcard takes the bound of Foo's type variable.
      return argument instanceof JavaType.Wildcard wildcard
              && !wildcard.lower()
              && wildcard.bound().equals(OBJECT)
          ? new JavaType.Wildcard(erasure(variable), false)
          : argument;
    };
  }

  /**
   * Returns a type as one of its ancestors, with that ancestor's type arguments, or null if it has
   * no such ancestor.
   */
  static JavaType.@Nullable ClassType asSuper(JavaType type, ClassSymbol ancestor) {
    for (JavaType.ClassType start : classesOf(type)) {
      JavaType.ClassType current = start.symbol().hierarchy().contains(ancestor) ? start : null;
      for (int depth = 0; current != null && depth < MAX_DEPTH; depth++) {
        if (current.symbol() == ancestor) {
          return current;
        }
        current = directSupertypeTowards(current, ancestor);
      }
    }
    return null;
  }

  /** Returns the direct supertypes, with this type's arguments filled in. */
  static List<JavaType> supertypes(JavaType.ClassType type) {
    return substitute(type.symbol().genericSupertypes(), bindings(type, type.symbol()));
  }

  /** Returns the classes in which to look up the members of a value of this type. */
  static List<JavaType.ClassType> classesOf(JavaType type) {
    if (type instanceof JavaType.ClassType instance) {
      return List.of(instance);
    }
    return boundsOf(type).stream()
        .map(bound -> bound instanceof JavaType.Array ? OBJECT : bound)
        .filter(JavaType.ClassType.class::isInstance)
        .map(JavaType.ClassType.class::cast)
        .toList();
  }

  /**
   * Returns the upper bounds of a type variable, wildcard or intersection, and any other type
   * unchanged.
   */
  static List<JavaType> boundsOf(JavaType type) {
    if (type instanceof JavaType.ClassType) {
      return List.of(type);
    }
    List<JavaType> found = new ArrayList<>();
    Deque<JavaType> pending = new ArrayDeque<>(List.of(type));
    for (int steps = 0; !pending.isEmpty() && steps < MAX_DEPTH; steps++) {
      JavaType next = upperBound(pending.poll());
      if (next instanceof JavaType.Var variable) {
        List<JavaType> bounds = variable.bounds().get();
        pending.addAll(bounds.isEmpty() ? List.of(OBJECT) : bounds);
      } else if (next instanceof JavaType.Intersection both) {
        pending.addAll(both.types());
      } else {
        found.add(next);
      }
    }
    return found.isEmpty() ? List.of(JavaType.UNKNOWN) : found;
  }

  static JavaType erasure(JavaType type) {
    if (type instanceof JavaType.ClassType instance) {
      return instance.arguments().isEmpty()
          ? type
          : new JavaType.ClassType(instance.symbol(), List.of());
    } else if (type instanceof JavaType.LibraryType absent) {
      return new JavaType.LibraryType(withoutPackage(absent.name()), List.of());
    } else if (type instanceof JavaType.Array array) {
      return new JavaType.Array(erasure(array.component()));
    }
    return type instanceof JavaType.Primitive ? type : erasure(boundsOf(type).get(0));
  }

  /**
   * Returns the upper bound of a wildcard, and any other type unchanged. This is the type of a
   * value read from it.
   */
  static JavaType upperBound(JavaType type) {
    if (type instanceof JavaType.Wildcard wildcard) {
      return wildcard.lower() ? OBJECT : wildcard.bound();
    }
    return type;
  }

  /** Returns a wildcard's bound, whether upper or lower, and any other type unchanged. */
  static JavaType withoutWildcard(JavaType type) {
    return type instanceof JavaType.Wildcard wildcard ? wildcard.bound() : type;
  }

  /** Returns the type of the elements in a for-each loop over this type. */
  static JavaType elementOf(JavaType type) {
    if (boundsOf(type).get(0) instanceof JavaType.Array array) {
      return array.component();
    }
    JavaType.ClassType iterable = asSuper(type, JdkClass.classType(Iterable.class).symbol());
    if (iterable == null) {
      return JavaType.UNKNOWN;
    }
    return iterable.arguments().isEmpty() ? OBJECT : upperBound(iterable.arguments().get(0));
  }

  /**
   * Returns the most specific supertype of both types (JLS 4.10.4), without inferring shared type
   * arguments.
   */
  static JavaType commonSupertype(JavaType a, JavaType b) {
    if (a.equals(b) || b.equals(JavaType.NULL) || b.equals(JavaType.UNKNOWN)) {
      return a;
    } else if (a.equals(JavaType.NULL) || a.equals(JavaType.UNKNOWN)) {
      return b;
    } else if (TypeConversions.fits(b, a, true) == TypeConversions.Fit.YES
        && !(a instanceof JavaType.Var)) {
      return a;
    } else if (TypeConversions.fits(a, b, true) == TypeConversions.Fit.YES) {
      return b;
    }
    List<JavaType.ClassType> shared = new ArrayList<>();
    for (ClassSymbol ancestor :
        classesOf(TypeConversions.boxed(a)).stream()
            .flatMap(start -> start.symbol().hierarchy().stream())
            .toList()) {
      JavaType.ClassType seen = asSuper(TypeConversions.boxed(b), ancestor);
      if (seen != null
          && shared.stream().noneMatch(nearer -> nearer.symbol().hierarchy().contains(ancestor))) {
        shared.removeIf(further -> ancestor.hierarchy().contains(further.symbol()));
        shared.add(seen);
      }
    }
    if (shared.isEmpty()) {
      return JavaType.UNKNOWN;
    }
    return shared.size() == 1 ? shared.get(0) : new JavaType.Intersection(List.copyOf(shared));
  }

  private static JavaType.@Nullable ClassType directSupertypeTowards(
      JavaType.ClassType type, ClassSymbol ancestor) {
    for (JavaType supertype : type.symbol().genericSupertypes()) {
      if (supertype instanceof JavaType.ClassType next
          && next.symbol().hierarchy().contains(ancestor)) {
        return (JavaType.ClassType) substitute(next, bindings(type, type.symbol()));
      }
    }
    return null;
  }

  /**
   * Drops the package from a library class's name, so that names compare equal. One file may import
   * the class by name and another on demand, where its package is unknown.
   */
  private static String withoutPackage(String name) {
    int start = 0;
    while (name.indexOf('.', start) >= 0 && !Character.isUpperCase(name.charAt(start))) {
      start = name.indexOf('.', start) + 1;
    }
    return name.substring(start);
  }
}
