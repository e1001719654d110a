package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class of the running JDK, read by reflection and never initialised. Only the members that
 * {@link PortableJdkApi} allows are visible.
 */
final class JdkClass extends ClassSymbol {
  private static final Map<String, Optional<JdkClass>> BY_NAME = new ConcurrentHashMap<>();
  private static final ClassValue<JdkClass> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected JdkClass computeValue(Class<?> type) {
          return new JdkClass(type);
        }
      };
  private final Class<?> type;
  private final String qualifiedName;
  private volatile @Nullable Members members;

  private final Map<String, List<MethodSymbol>> symbols = new ConcurrentHashMap<>();

  private record Members(
      Map<String, ClassSymbol> types,
      Map<String, Field> fields,
      Map<String, List<Executable>> methods,
      List<JavaType.Var> variables,
      List<JavaType> supertypes) {}

  private JdkClass(Class<?> type) {
    this.type = type;
    this.qualifiedName = type.getName().replace('$', '.');
  }

  static boolean isPackage(String name) {
    return PortableJdkApi.hasPackage(name);
  }

  /** Returns the JDK's public top-level class of this name, or null. */
  static @Nullable JdkClass find(String packageName, String name) {
    return isPackage(packageName)
        ? BY_NAME.computeIfAbsent(packageName + "." + name, JdkClass::load).orElse(null)
        : null;
  }

  /** Returns the packages that {@code import module} brings in for a module of the JDK. */
  static Stream<String> exportsOf(String moduleName) {
    return ModuleLayer.boot().findModule(moduleName).stream()
        .map(Module::getDescriptor)
        .flatMap(JdkClass::exportsOf)
        .filter(PortableJdkApi::hasPackage)
        .sorted();
  }

  private static Stream<String> exportsOf(ModuleDescriptor module) {
    Stream<String> own =
        module.exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source);
    Stream<String> transitive =
        module.requires().stream()
            .filter(
                required ->
                    required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
            .flatMap(required -> exportsOf(required.name()));
    return Stream.concat(own, transitive);
  }

  static JavaType.ClassType classType(Class<?> type) {
    return new JavaType.ClassType(BY_CLASS.get(type), List.of());
  }

  static NameResolution resolved(Class<?> type) {
    return new NameResolution.Found(BY_CLASS.get(type));
  }

  @Override
  String qualifiedName() {
    return qualifiedName;
  }

  @Override
  String packageName() {
    return type.getPackageName();
  }

  @Override
  AccessLevel access() {
    return AccessLevel.of(type.getModifiers());
  }

  @Override
  List<NameResolution> supertypes() {
    Stream<NameResolution> direct =
        genericSupertypes().stream()
            .map(above -> new NameResolution.Found(((JavaType.ClassType) above).symbol()));
    // Object comes first among an interface's generic supertypes, but belongs last in this list.
    return (type.isInterface()
            ? Stream.concat(direct.skip(1), Stream.of(resolved(Object.class)))
            : direct)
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
  @Nullable FieldSymbol declaredField(String name) {
    Field field = members().fields().get(name);
    return field == null
        ? null
        : new FieldSymbol(
            this, AccessLevel.of(field.getModifiers()), Modifier.isStatic(field.getModifiers()));
  }

  @Override
  JavaType fieldType(String name) {
    return JdkTypes.of(Objects.requireNonNull(members().fields().get(name)).getGenericType());
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    List<Executable> found = members().methods().get(name);
    // Reflection returns methods in no fixed order, so they are sorted.
    return found == null
        ? PortableJdkApi.added(this, name)
        : symbols.computeIfAbsent(
            name,
            key ->
                found.stream()
                    .sorted(Comparator.comparing(Executable::toString))
                    .map(code -> JdkTypes.method(this, code))
                    .toList());
  }

  @Override
  Set<String> declaredMethodNames() {
    return members().methods().keySet();
  }

  @Override
  List<JavaType.Var> typeVariables() {
    return members().variables();
  }

  @Override
  List<JavaType> genericSupertypes() {
    return members().supertypes();
  }

  @Override
  JavaType superclass() {
    return type.getGenericSuperclass() == null
        ? TypeOperations.OBJECT
        : JdkTypes.of(type.getGenericSuperclass());
  }

  @Override
  boolean isInterface() {
    return type.isInterface();
  }

  @Override
  boolean isEnum() {
    return type.isEnum();
  }

  @Override
  boolean mayBeExtendedByLibraries() {
    return !Modifier.isFinal(type.getModifiers());
  }

  private static Optional<JdkClass> load(String name) {
    try {
      // The platform class loader sees only the JDK, and not this tool's own libraries.
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return Modifier.isPublic(type.getModifiers()) && PortableJdkApi.has(type)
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
        if (PortableJdkApi.has(nested)) {
          types.put(nested.getSimpleName(), BY_CLASS.get(nested));
        }
      }
      Map<String, Field> fields =
          visible(Stream.of(type.getDeclaredFields()))
              .collect(Collectors.toMap(Field::getName, field -> field));
      Stream<Executable> executables =
          Stream.concat(
              Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()));
      Map<String, List<Executable>> methods =
          visible(executables)
              .collect(
                  Collectors.groupingBy(
                      code -> code instanceof Method ? code.getName() : BoundMethod.CONSTRUCTOR));
      List<JavaType.Var> variables =
          Stream.of(type.getTypeParameters()).map(JdkTypes::variable).toList();
      Type superclass = type.isInterface() ? Object.class : type.getGenericSuperclass();
      List<JavaType> supertypes =
          Stream.concat(Stream.ofNullable(superclass), Stream.of(type.getGenericInterfaces()))
              .map(JdkTypes::of)
              .flatMap(this::portableSupertypes)
              .distinct()
              .toList();
      known = new Members(types, fields, methods, variables, supertypes);
      members = known;
    }
    return known;
  }

  /**
   * Returns the supertype itself, or its own supertypes if a later Java release inserted it into
   * the hierarchy.
   */
  private Stream<JavaType> portableSupertypes(JavaType above) {
    var instance = (JavaType.ClassType) above;
    return PortableJdkApi.inherits(type, ((JdkClass) instance.symbol()).type)
        ? Stream.of(above)
        : TypeOperations.supertypes(instance).stream()
            .filter(next -> !next.equals(TypeOperations.OBJECT))
            .flatMap(this::portableSupertypes);
  }

  private static <T extends java.lang.reflect.Member> Stream<T> visible(Stream<T> declared) {
    return declared.filter(
        member ->
            AccessLevel.of(member.getModifiers()) != AccessLevel.PRIVATE
                && !member.isSynthetic()
                && PortableJdkApi.has(member));
  }
}
