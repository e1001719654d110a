package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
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
 * A class of the running JDK, read by reflection, as far as {@link PortableJdkApi} has it, and
 * never initialised.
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
        .filter(PortableJdkApi::hasPackage)
        .sorted();
  }

  static JavaType.Instance instance(Class<?> type) {
    return new JavaType.Instance(BY_CLASS.get(type), List.of());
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
  AccessRules access() {
    return AccessRules.of(type.getModifiers());
  }

  @Override
  List<NameResolution> supertypes() {
    Stream<NameResolution> direct =
        genericSupertypes().stream()
            .map(above -> new NameResolution.Found(((JavaType.Instance) above).symbol()));
    // Object comes first among an interface's generic supertypes, and last here.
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
  @Nullable Declared declaredField(String name) {
    Field field = members().fields().get(name);
    return field == null
        ? null
        : new Declared(
            this, AccessRules.of(field.getModifiers()), Modifier.isStatic(field.getModifiers()));
  }

  @Override
  JavaType fieldType(String name) {
    return JdkTypes.of(Objects.requireNonNull(members().fields().get(name)).getGenericType());
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    List<Executable> found = members().methods().get(name);
    // Reflection gives methods in no fixed order.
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
      // The platform loader sees the JDK alone, not our own libraries.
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
      known =
          new Members(
              types,
              visible(Stream.of(type.getDeclaredFields()))
                  .collect(Collectors.toMap(Field::getName, field -> field)),
              visible(
                      Stream.<Executable>concat(
                          Stream.of(type.getDeclaredMethods()),
                          Stream.of(type.getDeclaredConstructors())))
                  .collect(
                      Collectors.groupingBy(
                          code ->
                              code instanceof Method ? code.getName() : BoundMethod.CONSTRUCTOR)),
              Stream.of(type.getTypeParameters()).map(JdkTypes::variable).toList(),
              Stream.concat(
                      Stream.ofNullable(
                          type.isInterface() ? Object.class : type.getGenericSuperclass()),
                      Stream.of(type.getGenericInterfaces()))
                  .map(JdkTypes::of)
                  .flatMap(this::inCommon)
                  .distinct()
                  .toList());
      members = known;
    }
    return known;
  }

  /** A supertype that a later Java put in between gives way to its own. */
  private Stream<JavaType> inCommon(JavaType above) {
    var instance = (JavaType.Instance) above;
    return PortableJdkApi.inherits(type, ((JdkClass) instance.symbol()).type)
        ? Stream.of(above)
        : TypeOperations.supertypes(instance).stream()
            .filter(next -> !next.equals(TypeOperations.OBJECT))
            .flatMap(this::inCommon);
  }

  private static <T extends java.lang.reflect.Member> Stream<T> visible(Stream<T> declared) {
    return declared.filter(
        member ->
            AccessRules.of(member.getModifiers()) != AccessRules.PRIVATE
                && !member.isSynthetic()
                && PortableJdkApi.has(member));
  }
}
