package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.support.BundledResources;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of the JDK's API that the binder may see, so that results do not depend on the JDK that
 * runs the tool. It covers what Java 17 and 25 both have, plus the methods of Java 21's sequenced
 * collections, because many call chains pass through those.
 */
final class PortableJdkApi {
  private static final Set<String> DIFFERENCES =
      BundledResources.text(PortableJdkApi.class, "jdk-differences.txt")
          .lines()
          .collect(Collectors.toSet());

  private static final Set<String> WITH_DIFFERENT_MEMBERS =
      DIFFERENCES.stream()
          .filter(line -> line.contains("#"))
          .map(line -> line.substring(0, line.indexOf('#')))
          .collect(Collectors.toSet());

  private static final Set<String> PACKAGES =
      ModuleLayer.boot().modules().stream()
          .flatMap(module -> module.getDescriptor().exports().stream())
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .filter(name -> !DIFFERENCES.contains(name))
          .collect(Collectors.toSet());

  private static final Set<String> SEQUENCES =
      Set.of("java.util.List", "java.util.SortedSet", "java.util.LinkedHashSet");

  private static final Set<String> REVERSIBLE =
      Set.of("java.util.Deque", "java.util.SortedMap", "java.util.LinkedHashMap");

  private PortableJdkApi() {}

  static boolean hasPackage(String name) {
    return PACKAGES.contains(name);
  }

  static boolean has(Class<?> type) {
    return !DIFFERENCES.contains(type.getName());
  }

  static boolean has(Member member) {
    String owner = member.getDeclaringClass().getName();
    return !WITH_DIFFERENT_MEMBERS.contains(owner)
        || !DIFFERENCES.contains(owner + "#" + signature(member));
  }

  static boolean inherits(Class<?> type, Class<?> ancestor) {
    return has(ancestor) && !DIFFERENCES.contains(type.getName() + "<" + ancestor.getName());
  }

  /**
   * Returns the sequenced-collection method of this name that Java 21 added to the class, if any.
   */
  static List<MethodSymbol> added(ClassSymbol owner, String name) {
    boolean isSequence = SEQUENCES.contains(owner.qualifiedName());
    if (name.equals("reversed") && (isSequence || REVERSIBLE.contains(owner.qualifiedName()))) {
      return method(owner, name, List.of(), owner.self());
    } else if (!isSequence) {
      return List.of();
    }
    JavaType element = owner.typeVariables().get(0);
    return switch (name) {
      case "getFirst", "getLast", "removeFirst", "removeLast" ->
          method(owner, name, List.of(), element);
      case "addFirst", "addLast" -> method(owner, name, List.of(element), JavaType.VOID);
      default -> List.of();
    };
  }

  private static List<MethodSymbol> method(
      ClassSymbol owner, String name, List<JavaType> parameters, JavaType result) {
    return List.of(
        new MethodSymbol(
            owner,
            name,
            "",
            "",
            List.of(),
            parameters,
            result,
            AccessLevel.PUBLIC,
            false,
            false,
            false));
  }

  private static String signature(Member member) {
    return member instanceof Executable code
        ? Stream.of(code.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(
                Collectors.joining(",", (code instanceof Method ? code.getName() : "") + "(", ")"))
        : member.getName();
  }
}
