package dev.code2diagram.internal.analyzer.java.program;

import java.util.List;

/** A field or parameter. */
public record BoundVariable(
    String name, TypeUse type, List<String> modifiers, List<Marker> markers, int line)
    implements Marker.Marked {
  public boolean isStatic() {
    return modifiers.contains("static");
  }
}
