package dev.code2diagram.internal.emitters.format.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.support.English;

/**
 * Writes a diagram as JSON Canvas, keeping the positions of its boxes. The format has no bends,
 * dashes or UML arrowheads, so labels say what those would show.
 */
public final class CanvasWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle diagramStyle) {
    return new CanvasDocument(scene, diagramStyle.palette()).write().getBytes(UTF_8);
  }

  /**
   * Returns the words that start the label of an arrow of the given kind, or an empty string if it
   * needs none.
   */
  public static String wordsFor(Arrow.Kind kind) {
    return kind.head == Arrow.Head.HOLLOW
            || kind.tail != Arrow.Head.NONE
            || kind == Arrow.Kind.READS
            || kind == Arrow.Kind.WRITES
        ? English.word(kind).replace('-', ' ')
        : "";
  }
}
