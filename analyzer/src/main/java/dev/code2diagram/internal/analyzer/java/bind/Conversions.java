package dev.code2diagram.internal.analyzer.java.bind;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether a value may be passed where a type is wanted (JLS 5.3), judged by erasures. */
final class Conversions {
  private static final List<String> WIDENING =
      List.of("byte", "short", "int", "long", "float", "double");
  private static final Map<String, Class<?>> BOXES =
      Map.of(
          "boolean",
          Boolean.class,
          "char",
          Character.class,
          "byte",
          Byte.class,
          "short",
          Short.class,
          "int",
          Integer.class,
          "long",
          Long.class,
          "float",
          Float.class,
          "double",
          Double.class);
  private static final Map<Type, Type> UNBOXED =
      BOXES.entrySet().stream()
          .collect(
              Collectors.toMap(
                  box -> JdkClass.instance(box.getValue()),
                  box -> new Type.Primitive(box.getKey())));
  private static final Set<String> ARRAY_SUPERTYPES =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  private Conversions() {}

  /** Without the libraries, the answer can be in doubt. Best first. */
  enum Fit {
    YES,
    MAYBE,
    NO;

    static Fit of(boolean fits) {
      return fits ? YES : NO;
    }

    Fit and(Fit other) {
      return compareTo(other) > 0 ? this : other;
    }

    Fit or(Fit other) {
      return compareTo(other) < 0 ? this : other;
    }
  }

  static Type boxed(Type type) {
    Class<?> box = type instanceof Type.Primitive primitive ? BOXES.get(primitive.name()) : null;
    return box == null ? type : JdkClass.instance(box);
  }

  static Type unboxed(Type type) {
    return type instanceof Type.Primitive ? type : UNBOXED.getOrDefault(Types.erasure(type), type);
  }

  static boolean isPrimitive(Type type) {
    return type instanceof Type.Primitive primitive && BOXES.containsKey(primitive.name());
  }

  /** The type of an arithmetic result (JLS 5.6). */
  static Type promoted(Type a, Type b) {
    if (!(unboxed(a) instanceof Type.Primitive first && unboxed(b) instanceof Type.Primitive second)
        || a.equals(Type.UNKNOWN)
        || b.equals(Type.UNKNOWN)) {
      return Type.UNKNOWN;
    }
    return first.equals(Type.BOOLEAN)
        ? first
        : new Type.Primitive(
            WIDENING.get(
                Math.max(
                    2, Math.max(WIDENING.indexOf(first.name()), WIDENING.indexOf(second.name())))));
  }

  static Fit fits(Type value, Type wanted, boolean boxing) {
    Type target = Types.erasure(Types.bare(wanted));
    if (value.equals(Type.UNKNOWN) || target.equals(Type.UNKNOWN)) {
      return Fit.MAYBE;
    } else if (value.equals(Type.NULL)) {
      return Fit.of(!isPrimitive(target));
    } else if (target instanceof Type.Primitive primitive) {
      return Fit.of(
          (boxing ? unboxed(value) : value) instanceof Type.Primitive given
              && widens(given.name(), primitive.name()));
    } else if (value instanceof Type.Primitive) {
      return boxing && isPrimitive(value) ? fits(boxed(value), target, false) : Fit.NO;
    } else if (target.equals(Types.OBJECT)) {
      return Fit.YES;
    } else if (value instanceof Type.Instance) {
      return isSubtype(value, target);
    }
    return Types.boundsOf(value).stream()
        .map(bound -> isSubtype(bound, target))
        .reduce(Fit.NO, Fit::or);
  }

  private static boolean widens(String from, String to) {
    int rank = from.equals("char") ? 1 : WIDENING.indexOf(from);
    return from.equals(to) || (rank >= 0 && rank < WIDENING.indexOf(to));
  }

  private static Fit isSubtype(Type value, Type erased) {
    if (value instanceof Type.Instance instance) {
      if (erased instanceof Type.Instance wanted
          && instance.symbol().hierarchy().contains(wanted.symbol())) {
        return Fit.YES;
      }
      return mayBeAboveALibrary(erased) && instance.symbol().hasUnknownAncestor()
          ? Fit.MAYBE
          : Fit.NO;
    } else if (value instanceof Type.Array array) {
      if (erased instanceof Type.Array wanted) {
        return isPrimitive(array.component())
            ? Fit.of(array.component().equals(wanted.component()))
            : fits(array.component(), wanted.component(), false);
      }
      return Fit.of(
          erased instanceof Type.Instance wanted
              && ARRAY_SUPERTYPES.contains(wanted.symbol().qualifiedName()));
    }
    return Types.erasure(value).equals(erased)
        ? Fit.YES
        : mayBeAboveALibrary(erased) ? Fit.MAYBE : Fit.NO;
  }

  /** A library's class extends none of the repository's, and no final class. */
  private static boolean mayBeAboveALibrary(Type type) {
    return type instanceof Type.Absent
        || (type instanceof Type.Instance instance && instance.symbol().mayBeExtendedByLibraries());
  }
}
