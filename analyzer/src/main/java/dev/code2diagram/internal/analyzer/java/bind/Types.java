package dev.code2diagram.internal.analyzer.java.bind;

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
final class Types {
  static final Type.Instance OBJECT = JdkClass.instance(Object.class);
  static final Type.Instance STRING = JdkClass.instance(String.class);

  /** Ends the search through cyclic inheritance and cyclic bounds, which do not compile. */
  private static final int MAX_DEPTH = 60;

  private Types() {}

  static Type substitute(Type type, Function<Type.Var, @Nullable Type> values) {
    if (type instanceof Type.Var variable) {
      return Objects.requireNonNullElse(values.apply(variable), type);
    } else if (type instanceof Type.Instance instance) {
      return instance.arguments().isEmpty()
          ? type
          : new Type.Instance(instance.symbol(), substitute(instance.arguments(), values));
    } else if (type instanceof Type.Absent absent) {
      return new Type.Absent(absent.name(), substitute(absent.arguments(), values));
    } else if (type instanceof Type.Array array) {
      return new Type.Array(upper(substitute(array.component(), values)));
    } else if (type instanceof Type.Wildcard wildcard) {
      Type bound = substitute(wildcard.bound(), values);
      return new Type.Wildcard(wildcard.lower() ? bare(bound) : upper(bound), wildcard.lower());
    }
    return type instanceof Type.Intersection both
        ? new Type.Intersection(substitute(both.types(), values))
        : type;
  }

  static List<Type> substitute(List<Type> types, Function<Type.Var, @Nullable Type> values) {
    List<Type> result = new ArrayList<>(types.size());
    for (Type type : types) {
      result.add(substitute(type, values));
    }
    return result;
  }

  /** What the type variables of {@code owner} stand for in a type that inherits from it. */
  static Function<Type.Var, @Nullable Type> bindings(Type site, ClassSymbol owner) {
    List<Type.Var> variables = owner.typeVariables();
    Type.Instance seen = variables.isEmpty() ? null : asSuper(site, owner);
    return variable -> {
      int at = seen == null ? -1 : variables.indexOf(variable);
      if (seen == null || at < 0) {
        return null;
      }
      Type argument = at < seen.arguments().size() ? seen.arguments().get(at) : erasure(variable);
      // Foo<?> is as specific as the bound of Foo's variable.
      return argument instanceof Type.Wildcard wildcard
              && !wildcard.lower()
              && wildcard.bound().equals(OBJECT)
          ? new Type.Wildcard(erasure(variable), false)
          : argument;
    };
  }

  /** A type seen as one of its ancestors, with that ancestor's type arguments. */
  static Type.@Nullable Instance asSuper(Type type, ClassSymbol ancestor) {
    for (Type.Instance start : classesOf(type)) {
      Type.Instance current = start.symbol().hierarchy().contains(ancestor) ? start : null;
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
  static List<Type> supertypes(Type.Instance type) {
    return substitute(type.symbol().genericSupertypes(), bindings(type, type.symbol()));
  }

  /** The classes in which a value of this type has its members. */
  static List<Type.Instance> classesOf(Type type) {
    if (type instanceof Type.Instance instance) {
      return List.of(instance);
    }
    return boundsOf(type).stream()
        .map(bound -> bound instanceof Type.Array ? OBJECT : bound)
        .filter(Type.Instance.class::isInstance)
        .map(Type.Instance.class::cast)
        .toList();
  }

  /** The type itself, or for a variable, wildcard or intersection what it is at least. */
  static List<Type> boundsOf(Type type) {
    if (type instanceof Type.Instance) {
      return List.of(type);
    }
    List<Type> found = new ArrayList<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(type));
    for (int steps = 0; !pending.isEmpty() && steps < MAX_DEPTH; steps++) {
      Type next = upper(pending.poll());
      if (next instanceof Type.Var variable) {
        List<Type> bounds = variable.bounds().get();
        pending.addAll(bounds.isEmpty() ? List.of(OBJECT) : bounds);
      } else if (next instanceof Type.Intersection both) {
        pending.addAll(both.types());
      } else {
        found.add(next);
      }
    }
    return found.isEmpty() ? List.of(Type.UNKNOWN) : found;
  }

  static Type erasure(Type type) {
    if (type instanceof Type.Instance instance) {
      return instance.arguments().isEmpty()
          ? type
          : new Type.Instance(instance.symbol(), List.of());
    } else if (type instanceof Type.Absent absent) {
      return new Type.Absent(withoutPackage(absent.name()), List.of());
    } else if (type instanceof Type.Array array) {
      return new Type.Array(erasure(array.component()));
    }
    return type instanceof Type.Primitive ? type : erasure(boundsOf(type).get(0));
  }

  /** What can be read from a place of this type. */
  static Type upper(Type type) {
    return type instanceof Type.Wildcard wildcard
        ? wildcard.lower() ? OBJECT : wildcard.bound()
        : type;
  }

  /** A wildcard's bound, whichever way it points. */
  static Type bare(Type type) {
    return type instanceof Type.Wildcard wildcard ? wildcard.bound() : type;
  }

  /** What a for-each loop over this type yields. */
  static Type elementOf(Type type) {
    if (boundsOf(type).get(0) instanceof Type.Array array) {
      return array.component();
    }
    Type.Instance iterable = asSuper(type, JdkClass.instance(Iterable.class).symbol());
    return iterable == null
        ? Type.UNKNOWN
        : iterable.arguments().isEmpty() ? OBJECT : upper(iterable.arguments().get(0));
  }

  /**
   * The most specific type that both have (JLS 4.10.4), without inferring shared type arguments.
   */
  static Type common(Type a, Type b) {
    if (a.equals(b) || b.equals(Type.NULL) || b.equals(Type.UNKNOWN)) {
      return a;
    } else if (a.equals(Type.NULL) || a.equals(Type.UNKNOWN)) {
      return b;
    } else if (Conversions.fits(b, a, true) == Conversions.Fit.YES && !(a instanceof Type.Var)) {
      return a;
    } else if (Conversions.fits(a, b, true) == Conversions.Fit.YES) {
      return b;
    }
    List<Type.Instance> shared = new ArrayList<>();
    for (ClassSymbol ancestor :
        classesOf(Conversions.boxed(a)).stream()
            .flatMap(start -> start.symbol().hierarchy().stream())
            .toList()) {
      Type.Instance seen = asSuper(Conversions.boxed(b), ancestor);
      if (seen != null
          && shared.stream().noneMatch(nearer -> nearer.symbol().hierarchy().contains(ancestor))) {
        shared.removeIf(further -> ancestor.hierarchy().contains(further.symbol()));
        shared.add(seen);
      }
    }
    return shared.isEmpty()
        ? Type.UNKNOWN
        : shared.size() == 1 ? shared.get(0) : new Type.Intersection(List.copyOf(shared));
  }

  private static Type.@Nullable Instance towards(Type.Instance type, ClassSymbol ancestor) {
    for (Type supertype : type.symbol().genericSupertypes()) {
      if (supertype instanceof Type.Instance next && next.symbol().hierarchy().contains(ancestor)) {
        return (Type.Instance) substitute(next, bindings(type, type.symbol()));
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
