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

/** A class whose members are known, from source or from the JDK. */
abstract sealed class ClassSymbol permits SourceClass, JdkClass {
  /** Real classes have up to some dozens. */
  static final int MOST_ANCESTORS = 250;

  // Threads may race to fill these, and all get the same.
  private final Map<String, List<MethodSymbol>> methods = new ConcurrentHashMap<>();
  private volatile @Nullable List<ClassSymbol> hierarchy;
  private volatile @Nullable List<MethodSymbol> function;
  private volatile @Nullable Boolean hasUnknownAncestor;
  private volatile JavaType.@Nullable Instance self;
  private volatile @Nullable TypeReference plainUse;

  /** A field. */
  record Declared(ClassSymbol owner, AccessRules access, boolean isStatic) {
    /** The type of the field of this name, as a value of type {@code site} has it. */
    JavaType typeIn(JavaType site, String name) {
      JavaType type = owner.fieldType(name);
      return isStatic
          ? type
          : TypeOperations.upper(
              TypeOperations.substitute(type, TypeOperations.bindings(site, owner)));
    }
  }

  abstract String qualifiedName();

  abstract String packageName();

  abstract AccessRules access();

  /** The direct supertypes, superclass first; none while they are being resolved. */
  abstract List<NameResolution> supertypes();

  /** Whether {@link #supertypes()} has its final answer. */
  abstract boolean isComplete();

  abstract @Nullable ClassSymbol declaredType(String name);

  abstract @Nullable Declared declaredField(String name);

  abstract JavaType fieldType(String name);

  /** Constructors have the name {@code <init>}. */
  abstract List<MethodSymbol> declaredMethods(String name);

  abstract Set<String> declaredMethodNames();

  abstract List<JavaType.Var> typeVariables();

  /** The direct supertypes with their type arguments, superclass first. */
  abstract List<JavaType> genericSupertypes();

  abstract JavaType superclass();

  abstract boolean isInterface();

  abstract boolean isEnum();

  abstract boolean mayBeExtendedByLibraries();

  /** The type of {@code this}. */
  final JavaType.Instance self() {
    JavaType.Instance known = self;
    if (known == null) {
      known = new JavaType.Instance(this, List.copyOf(typeVariables()));
      self = known;
    }
    return known;
  }

  /** As the recognisers see it without type arguments. */
  final TypeReference plainUse() {
    TypeReference known = plainUse;
    if (known == null) {
      known =
          new TypeReference(
              qualifiedName(),
              this instanceof SourceClass own && own.isInModel() ? own.id() : "",
              List.of());
      plainUse = known;
    }
    return known;
  }

  /** A member type, declared or inherited. */
  final @Nullable ClassSymbol memberType(String name) {
    ClassSymbol own = declaredType(name);
    return own != null ? own : member(name, ClassSymbol::declaredType, ClassSymbol::access);
  }

  final @Nullable Declared field(String name) {
    return member(name, ClassSymbol::declaredField, Declared::access);
  }

  /** Declared and inherited, after overriding. */
  final List<MethodSymbol> methods(String name) {
    List<MethodSymbol> known = methods.get(name);
    if (known == null) {
      known = MemberMethods.named(this, name);
      methods.put(name, known);
    }
    return known;
  }

  final Optional<MethodSymbol> function() {
    List<MethodSymbol> known = function;
    if (known == null) {
      known = MemberMethods.function(this).stream().toList();
      function = known;
    }
    return known.stream().findFirst();
  }

  /** Whether a supertype is a library's, from which anything may be inherited. */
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
      Function<T, AccessRules> access) {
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
  final boolean inherits(ClassSymbol ancestor, AccessRules access) {
    if (ancestor == this || access != AccessRules.PACKAGE) {
      return ancestor == this || access != AccessRules.PRIVATE;
    }
    return hierarchy().stream()
        .filter(between -> between.hierarchy().contains(ancestor))
        .allMatch(between -> between.packageName().equals(packageName()));
  }

  private static void collect(ClassSymbol type, Set<ClassSymbol> seen) {
    if (seen.size() < MOST_ANCESTORS && seen.add(type)) {
      for (NameResolution supertype : type.supertypes()) {
        if (supertype instanceof NameResolution.Found found) {
          collect(found.type(), seen);
        }
      }
    }
  }
}
