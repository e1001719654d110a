package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides whether a value can be passed where a given type is expected (JLS 5.3), comparing erased
 * types.
 */
final class TypeConversions {
  private static final List<String> WIDENING =
      List.of("byte", "short", "int", "long", "float", "double");
  private static final int INT_RANK = WIDENING.indexOf("int");

  /** A {@code char} widens to the same types as a {@code short}. */
  private static final int CHAR_RANK = WIDENING.indexOf("short");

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
  private static final Map<JavaType, JavaType> UNBOXED =
      BOXES.entrySet().stream()
          .collect(
              Collectors.toMap(
                  box -> JdkClass.classType(box.getValue()),
                  box -> new JavaType.Primitive(box.getKey())));
  private static final Set<String> ARRAY_SUPERTYPES =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  private TypeConversions() {}

  /**
   * Whether a value fits a type, from best to worst. The answer is {@code MAYBE} when it depends on
   * a missing library.
   */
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

  static JavaType boxed(JavaType type) {
    Class<?> box =
        type instanceof JavaType.Primitive primitive ? BOXES.get(primitive.name()) : null;
    return box == null ? type : JdkClass.classType(box);
  }

  static JavaType unboxed(JavaType type) {
    return type instanceof JavaType.Primitive
        ? type
        : UNBOXED.getOrDefault(TypeOperations.erasure(type), type);
  }

  static boolean isPrimitive(JavaType type) {
    return type instanceof JavaType.Primitive primitive && BOXES.containsKey(primitive.name());
  }

  /** Returns the result type of an arithmetic operation, by numeric promotion (JLS 5.6). */
  static JavaType promoted(JavaType a, JavaType b) {
    if (!(unboxed(a) instanceof JavaType.Primitive first
            && unboxed(b) instanceof JavaType.Primitive second)
        || a.equals(JavaType.UNKNOWN)
        || b.equals(JavaType.UNKNOWN)) {
      return JavaType.UNKNOWN;
    }
    return first.equals(JavaType.BOOLEAN)
        ? first
        : new JavaType.Primitive(
            WIDENING.get(
                Math.max(
                    INT_RANK,
                    Math.max(WIDENING.indexOf(first.name()), WIDENING.indexOf(second.name())))));
  }

  static Fit fits(JavaType value, JavaType wanted, boolean boxing) {
    JavaType target = TypeOperations.erasure(TypeOperations.withoutWildcard(wanted));
    if (value.equals(JavaType.UNKNOWN) || target.equals(JavaType.UNKNOWN)) {
      return Fit.MAYBE;
    } else if (value.equals(JavaType.NULL)) {
      return Fit.of(!isPrimitive(target));
    } else if (target instanceof JavaType.Primitive primitive) {
      return Fit.of(
          (boxing ? unboxed(value) : value) instanceof JavaType.Primitive given
              && widens(given.name(), primitive.name()));
    } else if (value instanceof JavaType.Primitive) {
      return boxing && isPrimitive(value) ? fits(boxed(value), target, false) : Fit.NO;
    } else if (target.equals(TypeOperations.OBJECT)) {
      return Fit.YES;
    } else if (value instanceof JavaType.ClassType) {
      return isSubtype(value, target);
    }
    return TypeOperations.boundsOf(value).stream()
        .map(bound -> isSubtype(bound, target))
        .reduce(Fit.NO, Fit::or);
  }

  private static boolean widens(String from, String to) {
    int rank = from.equals("char") ? CHAR_RANK : WIDENING.indexOf(from);
    return from.equals(to) || (rank >= 0 && rank < WIDENING.indexOf(to));
  }

  private static Fit isSubtype(JavaType value, JavaType erased) {
    if (value instanceof JavaType.ClassType instance) {
      if (erased instanceof JavaType.ClassType wanted
          && instance.symbol().hierarchy().contains(wanted.symbol())) {
        return Fit.YES;
      }
      return mayBeSupertypeOfLibraryClass(erased) && instance.symbol().hasUnknownAncestor()
          ? Fit.MAYBE
          : Fit.NO;
    } else if (value instanceof JavaType.Array array) {
      if (erased instanceof JavaType.Array wanted) {
        return isPrimitive(array.component())
            ? Fit.of(array.component().equals(wanted.component()))
            : fits(array.component(), wanted.component(), false);
      }
      return Fit.of(
          erased instanceof JavaType.ClassType wanted
              && ARRAY_SUPERTYPES.contains(wanted.symbol().qualifiedName()));
    }
    if (TypeOperations.erasure(value).equals(erased)) {
      return Fit.YES;
    }
    return mayBeSupertypeOfLibraryClass(erased) ? Fit.MAYBE : Fit.NO;
  }

  /**
   * Returns whether a library's class could extend this type. It cannot extend a class of the
   * repository or a final class.
   */
  private static boolean mayBeSupertypeOfLibraryClass(JavaType type) {
    return type instanceof JavaType.LibraryType
        || (type instanceof JavaType.ClassType instance
            && instance.symbol().mayBeExtendedByLibraries());
  }
}
