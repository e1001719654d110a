package dev.code2diagram.internal.emitters.layout.scene;

/** Writes a laid-out diagram in one output format. */
public interface DiagramWriter {
  byte[] write(Scene scene, DiagramStyle diagramStyle);
}
