package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class declared in the repository's source. The supertypes of all named classes are resolved on
 * one thread before bodies are bound in parallel. A local class is used only by the thread that
 * binds its file.
 */
final class SourceClass extends ClassSymbol {
  final TypeDecl declaration;
  final FileScope file;
  final @Nullable SourceClass outer;

  /**
   * The scope in which the class's header is bound. It has the class's type parameters but not its
   * members.
   */
  final Scope headerScope;

  final Scope bodyScope;

  /**
   * Whether the class has no canonical name, because it is local, anonymous or nested in such a
   * class.
   */
  final boolean isLocal;

  private final String qualifiedName;
  private final Map<String, SourceClass> nested = new LinkedHashMap<>();
  private final Map<String, FieldSymbol> fields = new HashMap<>();
  private final Map<String, VariableDecl> variables = new HashMap<>();
  private final Map<String, List<MethodDecl>> methods = new HashMap<>();
  private final Map<String, List<MethodSymbol>> symbols = new ConcurrentHashMap<>();
  private final Map<String, JavaType> fieldTypes = new ConcurrentHashMap<>();
  private final List<JavaType.Var> typeVariables;
  private volatile @Nullable List<JavaType> genericSupertypes;
  private volatile @Nullable String id;
  private @Nullable List<NameResolution> supertypes;
  private boolean resolving;

  private SourceClass(
      TypeDecl declaration,
      FileScope file,
      @Nullable SourceClass outer,
      Scope around,
      boolean isLocal,
      boolean declaresItself) {
    this.declaration = declaration;
    this.file = file;
    this.outer = outer;
    this.isLocal = isLocal;
    String container = outer == null ? file.packageName() : outer.qualifiedName;
    this.qualifiedName =
        container.isEmpty() ? declaration.name() : container + "." + declaration.name();
    this.headerScope =
        (declaresItself ? around.withLocalClass(this) : around)
            .withTypeParameters(declaration.typeParameters());
    this.bodyScope = headerScope.inside(this);
    this.typeVariables =
        declaration.typeParameters().stream().map(headerScope::typeVariable).toList();
    declareMembers();
  }

  static SourceClass topLevel(TypeDecl declaration, FileScope file) {
    return new SourceClass(declaration, file, null, file, false, false);
  }

  static SourceClass local(TypeDecl declaration, FileScope file, Scope around) {
    return new SourceClass(declaration, file, null, around, true, true);
  }

  static SourceClass anonymous(
      TypeDecl declaration, FileScope file, Scope around, JavaType supertype) {
    var type = new SourceClass(declaration, file, null, around, true, false);
    type.supertypes =
        List.of(
            supertype instanceof JavaType.ClassType known
                ? new NameResolution.Found(known.symbol())
                : new NameResolution.Unknown(""),
            JdkClass.resolved(Object.class));
    type.genericSupertypes = List.of(supertype, TypeOperations.OBJECT);
    return type;
  }

  /**
   * Returns the class's id in the model: its qualified name, plus its module if several modules
   * declare that name.
   */
  String id() {
    String known = id;
    if (known == null) {
      known =
          file.index().isAmbiguous(topLevel().qualifiedName)
              ? qualifiedName + "@" + file.source().module()
              : qualifiedName;
      id = known;
    }
    return known;
  }

  /**
   * Returns whether the class appears in the model, which needs a canonical name and a source in
   * the repository.
   */
  boolean isInModel() {
    return !isLocal && !file.isLibrary();
  }

  boolean isAlias() {
    return declaration.header().has(DeclarationHeader.ALIAS);
  }

  /** Returns the field or enum constant of this name that the class declares. */
  Optional<VariableDecl> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  MethodSymbol symbolOf(MethodDecl method) {
    String signature = method.signature();
    for (MethodSymbol symbol :
        declaredMethods(
            method.result() == null ? BoundMethod.CONSTRUCTOR : method.header().name())) {
      if (symbol.signature().equals(signature)) {
        return symbol;
      }
    }
    throw new IllegalArgumentException(signature + " is not declared in " + qualifiedName);
  }

  Collection<SourceClass> nested() {
    return nested.values();
  }

  @Override
  boolean isInterface() {
    return declaration.kind() == TypeKind.INTERFACE || declaration.kind() == TypeKind.ANNOTATION;
  }

  @Override
  String qualifiedName() {
    return qualifiedName;
  }

  @Override
  String packageName() {
    return file.packageName();
  }

  @Override
  AccessLevel access() {
    return AccessLevel.of(declaration.header(), outer != null && outer.isInterface());
  }

  @Override
  List<NameResolution> supertypes() {
    if (supertypes == null && !resolving) {
      resolving = true;
      List<NameResolution> found = new ArrayList<>();
      declaration.extended().forEach(type -> found.add(headerScope.resolve(type)));
      declaration.implemented().forEach(type -> found.add(headerScope.resolve(type)));
      found.add(
          declaration.extended().isEmpty() && !isInterface() ? 0 : found.size(),
          JdkClass.resolved(isEnum() ? Enum.class : Object.class));
      supertypes = List.copyOf(found);
    }
    return supertypes == null ? List.of() : supertypes;
  }

  @Override
  boolean isComplete() {
    return supertypes != null;
  }

  @Override
  @Nullable ClassSymbol declaredType(String name) {
    return nested.get(name);
  }

  @Override
  @Nullable FieldSymbol declaredField(String name) {
    return fields.get(name);
  }

  @Override
  JavaType fieldType(String name) {
    return fieldTypes.computeIfAbsent(
        name,
        key ->
            variable(name).map(field -> bodyScope.typeOf(field.type())).orElse(JavaType.UNKNOWN));
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    List<MethodDecl> written = methods.get(name);
    return written == null
        ? List.of()
        : symbols.computeIfAbsent(name, key -> SourceMethods.named(this, name, written));
  }

  @Override
  Set<String> declaredMethodNames() {
    return methods.keySet();
  }

  @Override
  List<JavaType.Var> typeVariables() {
    return typeVariables;
  }

  @Override
  List<JavaType> genericSupertypes() {
    List<JavaType> known = genericSupertypes;
    if (known == null) {
      JavaType root =
          isEnum()
              ? new JavaType.ClassType(JdkClass.classType(Enum.class).symbol(), List.of(self()))
              : TypeOperations.OBJECT;
      known =
          Stream.concat(
                  Stream.concat(declaration.extended().stream(), declaration.implemented().stream())
                      .map(headerScope::typeOf),
                  Stream.of(root))
              .toList();
      genericSupertypes = known;
    }
    return known;
  }

  @Override
  JavaType superclass() {
    List<JavaType> all = genericSupertypes();
    boolean anonymousClass =
        declaration.name().isEmpty()
            && !(all.get(0) instanceof JavaType.ClassType first && first.symbol().isInterface());
    return all.get(
        anonymousClass || (!declaration.extended().isEmpty() && !isInterface())
            ? 0
            : all.size() - 1);
  }

  @Override
  boolean isEnum() {
    return declaration.kind() == TypeKind.ENUM;
  }

  @Override
  boolean mayBeExtendedByLibraries() {
    return file.isLibrary() && !declaration.header().has("final");
  }

  private SourceClass topLevel() {
    return outer == null ? this : outer.topLevel();
  }

  private void declareMembers() {
    for (TypeDecl member : declaration.nested()) {
      nested.putIfAbsent(
          member.name(), new SourceClass(member, file, this, bodyScope, isLocal, false));
    }
    for (VariableDecl constant : declaration.constants()) {
      variables.put(constant.name(), constant);
      fields.put(constant.name(), new FieldSymbol(this, AccessLevel.PUBLIC, true));
    }
    for (VariableDecl field : declaration.fields()) {
      variables.put(field.name(), field);
      fields.put(
          field.name(),
          new FieldSymbol(
              this,
              AccessLevel.of(field.header(), isInterface()),
              (isInterface() && !file.isKotlin) || field.header().has("static")));
    }
    for (MethodDecl method : declaration.methods()) {
      methods
          .computeIfAbsent(
              method.result() == null ? BoundMethod.CONSTRUCTOR : method.header().name(),
              name -> new ArrayList<>())
          .add(method);
    }
    // Also register the names of the methods that Java may declare implicitly.
    Stream.concat(
            Stream.of(BoundMethod.CONSTRUCTOR),
            isEnum()
                ? Stream.of("values", "valueOf")
                : declaration.kind() == TypeKind.RECORD
                    ? variables.keySet().stream()
                    : Stream.empty())
        .forEach(name -> methods.putIfAbsent(name, List.of()));
  }
}
