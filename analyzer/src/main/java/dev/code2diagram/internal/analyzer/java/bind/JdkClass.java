package dev.code2diagram.internal.analyzer.java.bind;

import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class of the running JDK, read by reflection and never initialised. */
final class JdkClass extends ClassSymbol {
  private static final Map<String, Optional<JdkClass>> BY_NAME = new ConcurrentHashMap<>();
  private static final ClassValue<JdkClass> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected JdkClass computeValue(Class<?> type) {
          return new JdkClass(type);
        }
      };
  private static final Set<String> PACKAGES =
      ModuleLayer.boot().modules().stream()
          .flatMap(module -> module.getPackages().stream())
          .collect(Collectors.toUnmodifiableSet());

  private final Class<?> type;
  private volatile @Nullable Members members;

  private record Members(
      Map<String, ClassSymbol> types,
      Map<String, Declared> fields,
      Map<String, Declared> methods) {}

  private JdkClass(Class<?> type) {
    this.type = type;
  }

  static boolean isPackage(String name) {
    return PACKAGES.contains(name);
  }

  /** A public top-level class. */
  static @Nullable JdkClass find(String packageName, String name) {
    return isPackage(packageName)
        ? BY_NAME.computeIfAbsent(packageName + "." + name, JdkClass::load).orElse(null)
        : null;
  }

  /** The packages that {@code import module} brings in for a module of the JDK. */
  static Stream<String> exportsOf(String moduleName) {
    return ModuleLayer.boot().findModule(moduleName).stream()
        .map(Module::getDescriptor)
        .flatMap(
            module ->
                Stream.concat(
                    module.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(ModuleDescriptor.Exports::source),
                    module.requires().stream()
                        .filter(
                            required ->
                                required
                                    .modifiers()
                                    .contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                        .flatMap(required -> exportsOf(required.name()))))
        .sorted();
  }

  static Resolution resolved(Class<?> type) {
    return new Resolution.Found(BY_CLASS.get(type));
  }

  @Override
  String qualifiedName() {
    return type.getName().replace('$', '.');
  }

  @Override
  String packageName() {
    return type.getPackageName();
  }

  @Override
  Access access() {
    return Access.of(type.getModifiers());
  }

  @Override
  List<Resolution> supertypes() {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .map(JdkClass::resolved)
        .toList();
  }

  @Override
  boolean isComplete() {
    return true;
  }

  @Override
  @Nullable ClassSymbol declaredType(String name) {
    return members().types().get(name);
  }

  @Override
  @Nullable Declared declaredField(String name) {
    return members().fields().get(name);
  }

  @Override
  @Nullable Declared declaredMethod(String name) {
    return members().methods().get(name);
  }

  private static Optional<JdkClass> load(String name) {
    try {
      // The platform loader sees the JDK alone, not our own libraries.
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return Modifier.isPublic(type.getModifiers())
          ? Optional.of(BY_CLASS.get(type))
          : Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  private Members members() {
    Members known = members;
    if (known == null) {
      Map<String, ClassSymbol> types = new HashMap<>();
      for (Class<?> nested : type.getDeclaredClasses()) {
        types.put(nested.getSimpleName(), BY_CLASS.get(nested));
      }
      known =
          new Members(types, visible(type.getDeclaredFields()), visible(type.getDeclaredMethods()));
      members = known;
    }
    return known;
  }

  private Map<String, Declared> visible(java.lang.reflect.Member[] declared) {
    Map<String, Declared> byName = new HashMap<>();
    for (java.lang.reflect.Member member : declared) {
      Access access = Access.of(member.getModifiers());
      if (access != Access.PRIVATE) {
        byName.merge(
            member.getName(),
            new Declared(this, access, Modifier.isStatic(member.getModifiers())),
            Declared::overloadedWith);
      }
    }
    return byName;
  }
}
