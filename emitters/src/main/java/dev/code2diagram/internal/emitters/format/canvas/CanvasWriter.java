package dev.code2diagram.internal.emitters.format.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.support.English;

/**
 * Keeps the places of the boxes. The format has no bends, dashes or UML heads, so labels say what
 * those would.
 */
public final class CanvasWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle look) {
    return new CanvasDocument(scene, look.palette()).write().getBytes(UTF_8);
  }

  /** What starts the label of an arrow of this kind; may be empty. */
  public static String wordsFor(Arrow.Kind kind) {
    return kind.head == Arrow.Head.HOLLOW
            || kind.tail != Arrow.Head.NONE
            || kind == Arrow.Kind.READS
            || kind == Arrow.Kind.WRITES
        ? English.word(kind).replace('-', ' ')
        : "";
  }
}
