package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class declared in the repository. Supertypes of all named classes are resolved on one thread
 * before bodies are bound on many; local classes never leave the thread that binds their file.
 */
final class SourceClass extends ClassSymbol {
  final TypeDecl declaration;
  final FileScope file;
  final @Nullable SourceClass outer;

  /** Where the class's own header is bound: its type parameters, but not its members. */
  final Scope headerScope;

  final Scope bodyScope;

  /** Whether it has no canonical name, being local, anonymous or inside such a class. */
  final boolean isLocal;

  private final String qualifiedName;
  private final Map<String, SourceClass> nested = new LinkedHashMap<>();
  private final Map<String, Declared> fields = new HashMap<>();
  private final Map<String, Declared> methods = new HashMap<>();
  private @Nullable List<Resolution> supertypes;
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
    declareMembers();
  }

  static SourceClass topLevel(TypeDecl declaration, FileScope file) {
    return new SourceClass(declaration, file, null, file, false, false);
  }

  static SourceClass local(TypeDecl declaration, FileScope file, Scope around) {
    return new SourceClass(declaration, file, null, around, true, true);
  }

  static SourceClass anonymous(
      TypeDecl declaration, FileScope file, Scope around, Resolution supertype) {
    var type = new SourceClass(declaration, file, null, around, true, false);
    type.supertypes = List.of(supertype, JdkClass.resolved(Object.class));
    return type;
  }

  /** Its id in the model. */
  String id() {
    return file.index().isAmbiguous(topLevel().qualifiedName)
        ? qualifiedName + "@" + file.source().module()
        : qualifiedName;
  }

  Collection<SourceClass> nested() {
    return nested.values();
  }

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
  Access access() {
    return Access.of(declaration.header(), outer != null && outer.isInterface());
  }

  @Override
  List<Resolution> supertypes() {
    if (supertypes == null && !resolving) {
      resolving = true;
      List<Resolution> found = new ArrayList<>();
      declaration.extended().forEach(type -> found.add(headerScope.resolve(type)));
      declaration.implemented().forEach(type -> found.add(headerScope.resolve(type)));
      found.add(JdkClass.resolved(declaration.kind() == TypeKind.ENUM ? Enum.class : Object.class));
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
  @Nullable Declared declaredField(String name) {
    return fields.get(name);
  }

  @Override
  @Nullable Declared declaredMethod(String name) {
    return methods.get(name);
  }

  private SourceClass topLevel() {
    return outer == null ? this : outer.topLevel();
  }

  private void declareMembers() {
    for (TypeDecl member : declaration.nested()) {
      nested.putIfAbsent(
          member.name(), new SourceClass(member, file, this, bodyScope, isLocal, false));
    }
    var publicStatic = new Declared(this, Access.PUBLIC, true);
    declaration.constants().forEach(constant -> fields.put(constant.name(), publicStatic));
    for (Variable field : declaration.fields()) {
      fields.put(
          field.name(),
          new Declared(
              this,
              Access.of(field.header(), isInterface()),
              isInterface() || field.header().has("static")));
    }
    for (MethodDecl method : declaration.methods()) {
      if (method.result() != null) {
        methods.merge(
            method.header().name(),
            new Declared(
                this, Access.of(method.header(), isInterface()), method.header().has("static")),
            Declared::overloadedWith);
      }
    }
    if (declaration.kind() == TypeKind.ENUM) {
      methods.put("values", publicStatic);
      methods.put("valueOf", publicStatic);
    } else if (declaration.kind() == TypeKind.RECORD) {
      declaration.fields().stream()
          .filter(field -> !field.header().has("static"))
          .forEach(
              component ->
                  methods.putIfAbsent(component.name(), new Declared(this, Access.PUBLIC, false)));
    }
  }
}
