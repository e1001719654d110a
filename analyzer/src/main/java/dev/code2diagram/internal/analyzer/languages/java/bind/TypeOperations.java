package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Substitution, supertypes and erasure (JLS 4). Wildcards are never captured, only read by their
 * bounds.
 */
final class TypeOperations {
  static final JavaType.Instance OBJECT = JdkClass.instance(Object.class);
  static final JavaType.Instance STRING = JdkClass.instance(String.class);

  /** Ends the search through cyclic inheritance and cyclic bounds, which do not compile. */
  private static final int MAX_DEPTH = 60;

  private TypeOperations() {}

  static JavaType substitute(JavaType type, Function<JavaType.Var, @Nullable JavaType> values) {
    if (type instanceof JavaType.Var variable) {
      return Objects.requireNonNullElse(values.apply(variable), type);
    } else if (type instanceof JavaType.Instance instance) {
      return instance.arguments().isEmpty()
          ? type
          : new JavaType.Instance(instance.symbol(), substitute(instance.arguments(), values));
    } else if (type instanceof JavaType.Absent absent) {
      return new JavaType.Absent(absent.name(), substitute(absent.arguments(), values));
    } else if (type instanceof JavaType.Array array) {
      return new JavaType.Array(upper(substitute(array.component(), values)));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      JavaType bound = substitute(wildcard.bound(), values);
      return new JavaType.Wildcard(wildcard.lower() ? bare(bound) : upper(bound), wildcard.lower());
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

  /** What the type variables of {@code owner} stand for in a type that inherits from it. */
  static Function<JavaType.Var, @Nullable JavaType> bindings(JavaType site, ClassSymbol owner) {
    List<JavaType.Var> variables = owner.typeVariables();
    JavaType.Instance seen = variables.isEmpty() ? null : asSuper(site, owner);
    return variable -> {
      int at = seen == null ? -1 : variables.indexOf(variable);
      if (seen == null || at < 0) {
        return null;
      }
      JavaType argument =
          at < seen.arguments().size() ? seen.arguments().get(at) : erasure(variable);
      // Foo<?> is as specific as the bound of Foo's variable.
      return argument instanceof JavaType.Wildcard wildcard
              && !wildcard.lower()
              && wildcard.bound().equals(OBJECT)
          ? new JavaType.Wildcard(erasure(variable), false)
          : argument;
    };
  }

  /** A type seen as one of its ancestors, with that ancestor's type arguments. */
  static JavaType.@Nullable Instance asSuper(JavaType type, ClassSymbol ancestor) {
    for (JavaType.Instance start : classesOf(type)) {
      JavaType.Instance current = start.symbol().hierarchy().contains(ancestor) ? start : null;
      for (int depth = 0; current != null && depth < MAX_DEPTH; depth++) {
        if (current.symbol() == ancestor) {
          return current;
        }
        current = towards(current, ancestor);
      }
    }
    return null;
  }

  /** The direct supertypes, with this type's arguments filled in. */
  static List<JavaType> supertypes(JavaType.Instance type) {
    return substitute(type.symbol().genericSupertypes(), bindings(type, type.symbol()));
  }

  /** The classes in which a value of this type has its members. */
  static List<JavaType.Instance> classesOf(JavaType type) {
    if (type instanceof JavaType.Instance instance) {
      return List.of(instance);
    }
    return boundsOf(type).stream()
        .map(bound -> bound instanceof JavaType.Array ? OBJECT : bound)
        .filter(JavaType.Instance.class::isInstance)
        .map(JavaType.Instance.class::cast)
        .toList();
  }

  /** The type itself, or for a variable, wildcard or intersection what it is at least. */
  static List<JavaType> boundsOf(JavaType type) {
    if (type instanceof JavaType.Instance) {
      return List.of(type);
    }
    List<JavaType> found = new ArrayList<>();
    Deque<JavaType> pending = new ArrayDeque<>(List.of(type));
    for (int steps = 0; !pending.isEmpty() && steps < MAX_DEPTH; steps++) {
      JavaType next = upper(pending.poll());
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
    if (type instanceof JavaType.Instance instance) {
      return instance.arguments().isEmpty()
          ? type
          : new JavaType.Instance(instance.symbol(), List.of());
    } else if (type instanceof JavaType.Absent absent) {
      return new JavaType.Absent(withoutPackage(absent.name()), List.of());
    } else if (type instanceof JavaType.Array array) {
      return new JavaType.Array(erasure(array.component()));
    }
    return type instanceof JavaType.Primitive ? type : erasure(boundsOf(type).get(0));
  }

  /** What can be read from a place of this type. */
  static JavaType upper(JavaType type) {
    return type instanceof JavaType.Wildcard wildcard
        ? wildcard.lower() ? OBJECT : wildcard.bound()
        : type;
  }

  /** A wildcard's bound, whichever way it points. */
  static JavaType bare(JavaType type) {
    return type instanceof JavaType.Wildcard wildcard ? wildcard.bound() : type;
  }

  /** What a for-each loop over this type yields. */
  static JavaType elementOf(JavaType type) {
    if (boundsOf(type).get(0) instanceof JavaType.Array array) {
      return array.component();
    }
    JavaType.Instance iterable = asSuper(type, JdkClass.instance(Iterable.class).symbol());
    return iterable == null
        ? JavaType.UNKNOWN
        : iterable.arguments().isEmpty() ? OBJECT : upper(iterable.arguments().get(0));
  }

  /**
   * The most specific type that both have (JLS 4.10.4), without inferring shared type arguments.
   */
  static JavaType common(JavaType a, JavaType b) {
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
    List<JavaType.Instance> shared = new ArrayList<>();
    for (ClassSymbol ancestor :
        classesOf(TypeConversions.boxed(a)).stream()
            .flatMap(start -> start.symbol().hierarchy().stream())
            .toList()) {
      JavaType.Instance seen = asSuper(TypeConversions.boxed(b), ancestor);
      if (seen != null
          && shared.stream().noneMatch(nearer -> nearer.symbol().hierarchy().contains(ancestor))) {
        shared.removeIf(further -> ancestor.hierarchy().contains(further.symbol()));
        shared.add(seen);
      }
    }
    return shared.isEmpty()
        ? JavaType.UNKNOWN
        : shared.size() == 1 ? shared.get(0) : new JavaType.Intersection(List.copyOf(shared));
  }

  private static JavaType.@Nullable Instance towards(JavaType.Instance type, ClassSymbol ancestor) {
    for (JavaType supertype : type.symbol().genericSupertypes()) {
      if (supertype instanceof JavaType.Instance next
          && next.symbol().hierarchy().contains(ancestor)) {
        return (JavaType.Instance) substitute(next, bindings(type, type.symbol()));
      }
    }
    return null;
  }

  /**
   * One file may import a library's class by name and another on demand, which hides its package.
   */
  private static String withoutPackage(String name) {
    int start = 0;
    while (name.indexOf('.', start) >= 0 && !Character.isUpperCase(name.charAt(start))) {
      start = name.indexOf('.', start) + 1;
    }
    return name.substring(start);
  }
}
