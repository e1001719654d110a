package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether a value may be passed where a type is wanted (JLS 5.3), judged by erasures. */
final class TypeConversions {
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
  private static final Map<JavaType, JavaType> UNBOXED =
      BOXES.entrySet().stream()
          .collect(
              Collectors.toMap(
                  box -> JdkClass.instance(box.getValue()),
                  box -> new JavaType.Primitive(box.getKey())));
  private static final Set<String> ARRAY_SUPERTYPES =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  private TypeConversions() {}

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

  static JavaType boxed(JavaType type) {
    Class<?> box =
        type instanceof JavaType.Primitive primitive ? BOXES.get(primitive.name()) : null;
    return box == null ? type : JdkClass.instance(box);
  }

  static JavaType unboxed(JavaType type) {
    return type instanceof JavaType.Primitive
        ? type
        : UNBOXED.getOrDefault(TypeOperations.erasure(type), type);
  }

  static boolean isPrimitive(JavaType type) {
    return type instanceof JavaType.Primitive primitive && BOXES.containsKey(primitive.name());
  }

  /** The type of an arithmetic result (JLS 5.6). */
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
                    2, Math.max(WIDENING.indexOf(first.name()), WIDENING.indexOf(second.name())))));
  }

  static Fit fits(JavaType value, JavaType wanted, boolean boxing) {
    JavaType target = TypeOperations.erasure(TypeOperations.bare(wanted));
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
    } else if (value instanceof JavaType.Instance) {
      return isSubtype(value, target);
    }
    return TypeOperations.boundsOf(value).stream()
        .map(bound -> isSubtype(bound, target))
        .reduce(Fit.NO, Fit::or);
  }

  private static boolean widens(String from, String to) {
    int rank = from.equals("char") ? 1 : WIDENING.indexOf(from);
    return from.equals(to) || (rank >= 0 && rank < WIDENING.indexOf(to));
  }

  private static Fit isSubtype(JavaType value, JavaType erased) {
    if (value instanceof JavaType.Instance instance) {
      if (erased instanceof JavaType.Instance wanted
          && instance.symbol().hierarchy().contains(wanted.symbol())) {
        return Fit.YES;
      }
      return mayBeAboveALibrary(erased) && instance.symbol().hasUnknownAncestor()
          ? Fit.MAYBE
          : Fit.NO;
    } else if (value instanceof JavaType.Array array) {
      if (erased instanceof JavaType.Array wanted) {
        return isPrimitive(array.component())
            ? Fit.of(array.component().equals(wanted.component()))
            : fits(array.component(), wanted.component(), false);
      }
      return Fit.of(
          erased instanceof JavaType.Instance wanted
              && ARRAY_SUPERTYPES.contains(wanted.symbol().qualifiedName()));
    }
    return TypeOperations.erasure(value).equals(erased)
        ? Fit.YES
        : mayBeAboveALibrary(erased) ? Fit.MAYBE : Fit.NO;
  }

  /** A library's class extends none of the repository's, and no final class. */
  private static boolean mayBeAboveALibrary(JavaType type) {
    return type instanceof JavaType.Absent
        || (type instanceof JavaType.Instance instance
            && instance.symbol().mayBeExtendedByLibraries());
  }
}
