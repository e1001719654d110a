package dev.code2diagram.internal.analyzer.languages.java.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Computes the methods that a class has after inheritance and overriding (JLS 8.4.8), and the
 * abstract method of a functional interface.
 */
final class MemberMethods {
  private MemberMethods() {}

  static List<MethodSymbol> named(ClassSymbol type, String name) {
    List<MethodSymbol> found = new ArrayList<>();
    JavaType site = type.self();
    for (ClassSymbol ancestor : type.hierarchy()) {
      for (MethodSymbol method : ancestor.declaredMethods(name)) {
        if (ancestor == type
            || (type.inherits(ancestor, method.access())
                && !(method.isStatic() && ancestor.isInterface()))) {
          add(method, found, site, type.isInterface());
        }
      }
    }
    return List.copyOf(found);
  }

  /**
   * Returns the single abstract method of a functional interface (JLS 9.8), or empty for any other
   * type.
   */
  static Optional<MethodSymbol> functionalMethod(ClassSymbol type) {
    if (!type.isInterface()) {
      return Optional.empty();
    }
    List<MethodSymbol> abstracts =
        type.hierarchy().stream()
            .flatMap(ancestor -> ancestor.declaredMethodNames().stream())
            .distinct()
            .flatMap(name -> type.methods(name).stream())
            .filter(method -> method.isAbstract() && !redeclaresObjectMethod(method, type))
            .toList();
    return abstracts.size() == 1 ? Optional.of(abstracts.get(0)) : Optional.empty();
  }

  private static boolean redeclaresObjectMethod(MethodSymbol method, ClassSymbol type) {
    for (MethodSymbol ofObject : TypeOperations.OBJECT.symbol().declaredMethods(method.name())) {
      if (ofObject.access() == AccessLevel.PUBLIC && ofObject.sameSignature(method, type.self())) {
        return true;
      }
    }
    return false;
  }

  private static void add(
      MethodSymbol method, List<MethodSymbol> found, JavaType site, boolean inInterface) {
    for (int at = 0; at < found.size(); at++) {
      MethodSymbol earlier = found.get(at);
      if (earlier.owner() != method.owner() && earlier.sameSignature(method, site)) {
        found.set(at, wins(method, earlier, inInterface) ? method : earlier);
        return;
      }
    }
    found.add(method);
  }

  /**
   * Returns whether a method found later in the hierarchy replaces an earlier one with the same
   * signature. Superclasses come first, and a class's concrete method beats any interface method.
   */
  private static boolean wins(MethodSymbol later, MethodSymbol earlier, boolean inInterface) {
    if (earlier.owner().hierarchy().contains(later.owner())
        || (!earlier.isAbstract() && !earlier.owner().isInterface() && !inInterface)) {
      return false;
    }
    // Among unrelated abstract methods, javac takes the one with the most specific result type, and
    // the last one in a tie.
    return later.owner().hierarchy().contains(earlier.owner())
        || (later.isAbstract()
            && earlier.isAbstract()
            && TypeConversions.fits(later.result(), earlier.result(), false)
                == TypeConversions.Fit.YES);
  }
}
