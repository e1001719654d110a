package dev.code2diagram.internal.analyzer.program;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A named type.
 *
 * @param ancestors nearest first, with their type arguments as seen from this type; library types
 *     too
 * @param fields an enum's constants are not among them
 * @param methods with constructors, and with each field's initialiser under the field's id
 */
public record BoundType(
    CodeType model,
    List<Annotation> markers,
    List<String> typeParameters,
    List<TypeReference> ancestors,
    List<BoundVariable> fields,
    List<BoundMethod> methods)
    implements Annotation.Annotated {
  public String id() {
    return model.id();
  }

  public boolean isConcrete() {
    return model.kind() != TypeKind.INTERFACE
        && model.kind() != TypeKind.ANNOTATION
        && !model.modifiers().contains("abstract");
  }

  public Optional<TypeReference> ancestor(Predicate<String> simpleName) {
    return ancestors.stream()
        .filter(ancestor -> simpleName.test(ancestor.simpleName()))
        .findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundType type && type.id().equals(id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }
}
