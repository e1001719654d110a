package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class whose members the binder knows, because it comes from source code or from the JDK. */
abstract sealed class ClassSymbol permits SourceClass, JdkClass {
  /** The limit on the ancestors that are followed. Real classes have a few dozen at most. */
  static final int MAX_ANCESTORS = 250;

  // These fields are lazy caches. Threads may race to fill them, but all compute the same value.
  private final Map<String, List<MethodSymbol>> methods = new ConcurrentHashMap<>();
  private volatile @Nullable List<ClassSymbol> hierarchy;
  private volatile @Nullable List<MethodSymbol> functionalMethod;
  private volatile @Nullable Boolean hasUnknownAncestor;
  private volatile JavaType.@Nullable ClassType self;
  private volatile @Nullable TypeReference rawReference;

  /** A field's declaring class, access level and whether it is static. */
  record FieldSymbol(ClassSymbol owner, AccessLevel access, boolean isStatic) {
    /** Returns the type of the named field, with the type arguments of {@code site} filled in. */
    JavaType typeIn(JavaType site, String name) {
      JavaType type = owner.fieldType(name);
      return isStatic
          ? type
          : TypeOperations.upperBound(
              TypeOperations.substitute(type, TypeOperations.bindings(site, owner)));
    }
  }

  abstract String qualifiedName();

  abstract String packageName();

  abstract AccessLevel access();

  /**
   * Returns the direct supertypes, superclass first. The list is empty while they are being
   * resolved.
   */
  abstract List<NameResolution> supertypes();

  /** Returns whether the supertypes are resolved, so that {@link #supertypes()} will not change. */
  abstract boolean isComplete();

  abstract @Nullable ClassSymbol declaredType(String name);

  abstract @Nullable FieldSymbol declaredField(String name);

  abstract JavaType fieldType(String name);

  /**
   * Returns the methods of this name that the class itself declares. Constructors are named {@code
   * <init>}.
   */
  abstract List<MethodSymbol> declaredMethods(String name);

  abstract Set<String> declaredMethodNames();

  abstract List<JavaType.Var> typeVariables();

  /** Returns the direct supertypes with their type arguments, superclass first. */
  abstract List<JavaType> genericSupertypes();

  abstract JavaType superclass();

  abstract boolean isInterface();

  abstract boolean isEnum();

  abstract boolean mayBeExtendedByLibraries();

  /** Returns the type of {@code this} inside the class. */
  final JavaType.ClassType self() {
    JavaType.ClassType known = self;
    if (known == null) {
      known = new JavaType.ClassType(this, List.copyOf(typeVariables()));
      self = known;
    }
    return known;
  }

  /** Returns the class without type arguments, as a reference for the framework recognisers. */
  final TypeReference rawReference() {
    TypeReference known = rawReference;
    if (known == null) {
      known =
          new TypeReference(
              qualifiedName(),
              this instanceof SourceClass own && own.isInModel() ? own.id() : "",
              List.of());
      rawReference = known;
    }
    return known;
  }

  /** Returns the declared or inherited member type of this name, or null. */
  final @Nullable ClassSymbol memberType(String name) {
    ClassSymbol own = declaredType(name);
    return own != null ? own : member(name, ClassSymbol::declaredType, ClassSymbol::access);
  }

  final @Nullable FieldSymbol field(String name) {
    return member(name, ClassSymbol::declaredField, FieldSymbol::access);
  }

  /** Returns the declared and inherited methods of this name, without those that are overridden. */
  final List<MethodSymbol> methods(String name) {
    List<MethodSymbol> known = methods.get(name);
    if (known == null) {
      known = MemberMethods.named(this, name);
      methods.put(name, known);
    }
    return known;
  }

  final Optional<MethodSymbol> functionalMethod() {
    List<MethodSymbol> known = functionalMethod;
    if (known == null) {
      known = MemberMethods.functionalMethod(this).stream().toList();
      functionalMethod = known;
    }
    return known.stream().findFirst();
  }

  /**
   * Returns whether an ancestor is an unresolved library class, from which any member might be
   * inherited.
   */
  final boolean hasUnknownAncestor() {
    Boolean known = hasUnknownAncestor;
    if (known == null) {
      known =
          hierarchy().stream()
              .flatMap(type -> type.supertypes().stream())
              .anyMatch(supertype -> !(supertype instanceof NameResolution.Found));
      hasUnknownAncestor = known;
    }
    return known;
  }

  /**
   * Returns this class and its known ancestors, superclasses first. Each appears once, even if the
   * inheritance is cyclic.
   */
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
      Function<T, AccessLevel> access) {
    List<ClassSymbol> hidden = List.of();
    for (ClassSymbol ancestor : hierarchy()) {
      T member = declared.apply(ancestor, name);
      if (member != null && !hidden.contains(ancestor)) {
        if (inherits(ancestor, access.apply(member))) {
          return member;
        }
        // A member that is not inherited still hides members of the same name in its own supertypes
        // (JLS 8.3, 8.5).
        hidden = ancestor.hierarchy();
      }
    }
    return null;
  }

  /**
   * Returns whether this class inherits an ancestor's member of the given access level. A
   * package-private member is not inherited through a class of another package.
   */
  final boolean inherits(ClassSymbol ancestor, AccessLevel access) {
    if (ancestor == this || access != AccessLevel.PACKAGE) {
      return ancestor == this || access != AccessLevel.PRIVATE;
    }
    return hierarchy().stream()
        .filter(between -> between.hierarchy().contains(ancestor))
        .allMatch(between -> between.packageName().equals(packageName()));
  }

  private static void collect(ClassSymbol type, Set<ClassSymbol> seen) {
    if (seen.size() < MAX_ANCESTORS && seen.add(type)) {
      for (NameResolution supertype : type.supertypes()) {
        if (supertype instanceof NameResolution.Found found) {
          collect(found.type(), seen);
        }
      }
    }
  }
}
