package dev.code2diagram.internal.emitters.scene;

/** One output format. */
public interface DiagramWriter {
  byte[] write(Scene scene, Look look);
}
