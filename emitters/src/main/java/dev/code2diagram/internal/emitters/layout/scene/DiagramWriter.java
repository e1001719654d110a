package dev.code2diagram.internal.emitters.layout.scene;

/** One output format. */
public interface DiagramWriter {
  byte[] write(Scene scene, DiagramStyle look);
}
