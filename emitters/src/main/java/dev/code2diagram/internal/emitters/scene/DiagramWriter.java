package dev.code2diagram.internal.emitters.scene;

/** One output format. */
public interface DiagramWriter {
  /** Without the dot. */
  String extension();

  String write(Scene scene);
}
