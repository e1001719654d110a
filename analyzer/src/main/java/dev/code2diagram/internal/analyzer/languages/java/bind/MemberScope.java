package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scope of a class body, which holds the class's members, including inherited ones. */
final class MemberScope extends Scope {
  private final SourceClass type;

  MemberScope(Scope outer, SourceClass type) {
    super(outer);
    this.type = type;
  }

  @Override
  @Nullable NameResolution ownType(String name) {
    ClassSymbol member = type.memberType(name);
    boolean hiddenByTypeParameter =
        member != null
            && type.declaration.typeParameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    return member == null || hiddenByTypeParameter ? null : new NameResolution.Found(member);
  }

  @Override
  @Nullable Value ownVariable(String name) {
    ClassSymbol.FieldSymbol field = type.field(name);
    return field == null ? null : new Value.Field(field, field.typeIn(type.self(), name), false);
  }

  @Override
  @Nullable Methods ownMethods(String name) {
    return type.methods(name).isEmpty() ? null : new Methods(List.of(type), false);
  }

  @Override
  JavaType self() {
    return type.self();
  }

  @Override
  boolean isInsideSubclassOf(ClassSymbol ancestor) {
    return type.hierarchy().contains(ancestor) || super.isInsideSubclassOf(ancestor);
  }

  @Override
  boolean mayHaveUnknownNames() {
    return type.hasUnknownAncestor();
  }

  @Override
  FileScope file() {
    return type.file;
  }
}
