package dev.code2diagram.internal.emitters.layout.scene;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.support.English;

/**
 * What a shape stands for, in the words of graph JSON. Excalidraw and canvas files carry it along,
 * so that they can be read back with what their own notation cannot say. Stored files hold these
 * names.
 */
public final class ShapeMetadata {
  /** The field that holds it. */
  public static final String FIELD = "code2diagram";

  private ShapeMetadata() {}

  public static ObjectNode of(Diagram diagram) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("kind", English.word(diagram.kind()))
        .put("direction", English.word(diagram.way()));
  }

  public static ObjectNode of(DiagramNode node) {
    ObjectNode meaning = role(node instanceof Zone ? "group" : "node").put("id", node.id());
    meaning.put(
        "color",
        !node.dress().colour().isEmpty()
            ? node.dress().colour()
            : node.accent() == null ? "grey" : English.word(node.accent()));
    if (node instanceof Box box) {
      meaning.put("shape", box.style().word());
    }
    if (node.dress().icon() != null && !node.dress().icon().name().isEmpty()) {
      meaning.put("icon", node.dress().icon().name());
    }
    return meaning;
  }

  public static ObjectNode of(Arrow arrow) {
    return role("edge")
        .put("from", arrow.from())
        .put("to", arrow.to())
        .put("kind", English.word(arrow.kind()));
  }

  public static ObjectNode of(Diagram.Key key) {
    ObjectNode meaning = role("key").put("label", key.meaning());
    return key instanceof Diagram.Key.Line line
        ? meaning.put("kind", English.word(line.kind()))
        : meaning.put("color", English.word(((Diagram.Key.Colour) key).accent()));
  }

  public static ObjectNode role(String role) {
    return JsonNodeFactory.instance.objectNode().put("role", role);
  }
}
