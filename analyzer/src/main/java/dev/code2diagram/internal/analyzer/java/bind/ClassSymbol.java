package dev.code2diagram.internal.analyzer.java.bind;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class whose members are known, from source or from the JDK. */
abstract sealed class ClassSymbol permits SourceClass, JdkClass {
  private volatile @Nullable List<ClassSymbol> hierarchy;

  /** A field, or all methods of one name. */
  record Declared(ClassSymbol owner, Access access, boolean isStatic) {
    /** A name is in scope as widely as its most visible method. */
    Declared overloadedWith(Declared other) {
      return new Declared(
          owner,
          access.compareTo(other.access) < 0 ? access : other.access,
          isStatic || other.isStatic);
    }
  }

  abstract String qualifiedName();

  abstract String packageName();

  abstract Access access();

  /** The direct supertypes, superclass first; none while they are being resolved. */
  abstract List<Resolution> supertypes();

  /** Whether {@link #supertypes()} has its final answer. */
  abstract boolean isComplete();

  abstract @Nullable ClassSymbol declaredType(String name);

  abstract @Nullable Declared declaredField(String name);

  abstract @Nullable Declared declaredMethod(String name);

  /** A member type, declared or inherited. */
  final @Nullable ClassSymbol memberType(String name) {
    ClassSymbol own = declaredType(name);
    return own != null ? own : member(name, ClassSymbol::declaredType, ClassSymbol::access);
  }

  final @Nullable Declared field(String name) {
    return member(name, ClassSymbol::declaredField, Declared::access);
  }

  final @Nullable Declared method(String name) {
    return member(name, ClassSymbol::declaredMethod, Declared::access);
  }

  /** Whether a supertype is a library's, from which anything may be inherited. */
  final boolean hasUnknownAncestor() {
    return hierarchy().stream()
        .flatMap(type -> type.supertypes().stream())
        .anyMatch(supertype -> !(supertype instanceof Resolution.Found));
  }

  /** This class and its known ancestors, superclasses first, each once even in a cycle. */
  final List<ClassSymbol> hierarchy() {
    List<ClassSymbol> known = hierarchy;
    if (known == null) {
      Set<ClassSymbol> seen = new LinkedHashSet<>();
      collect(this, seen);
      known = List.copyOf(seen);
      if (known.stream().allMatch(ClassSymbol::isComplete)) {
        hierarchy = known;
      }
    }
    return known;
  }

  private <T> @Nullable T member(
      String name,
      BiFunction<ClassSymbol, String, @Nullable T> declared,
      Function<T, Access> access) {
    List<ClassSymbol> hidden = List.of();
    for (ClassSymbol ancestor : hierarchy()) {
      T member = declared.apply(ancestor, name);
      if (member != null && !hidden.contains(ancestor)) {
        if (inherits(ancestor, access.apply(member))) {
          return member;
        }
        // A member that is not inherited still hides its namesakes further up (JLS 8.3, 8.5).
        hidden = ancestor.hierarchy();
      }
    }
    return null;
  }

  /** A package-private member is lost on the way through a class of another package. */
  private boolean inherits(ClassSymbol ancestor, Access access) {
    if (ancestor == this || access != Access.PACKAGE) {
      return ancestor == this || access != Access.PRIVATE;
    }
    return hierarchy().stream()
        .filter(between -> between.hierarchy().contains(ancestor))
        .allMatch(between -> between.packageName().equals(packageName()));
  }

  private static void collect(ClassSymbol type, Set<ClassSymbol> seen) {
    if (seen.add(type)) {
      for (Resolution supertype : type.supertypes()) {
        if (supertype instanceof Resolution.Found found) {
          collect(found.type(), seen);
        }
      }
    }
  }
}
