package dev.code2diagram.internal.analyzer.program;

import java.util.List;

/** A field or parameter with its resolved type and its annotations. */
public record BoundVariable(
    String name, TypeReference type, List<String> modifiers, List<Annotation> annotations, int line)
    implements Annotation.Annotated {
  public boolean isStatic() {
    return modifiers.contains("static");
  }
}
