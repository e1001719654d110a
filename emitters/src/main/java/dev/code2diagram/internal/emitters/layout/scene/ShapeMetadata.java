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
 * Builds the metadata that says what a shape stands for, in the vocabulary of graph JSON.
 * Excalidraw and canvas files carry it, so that reading them back recovers what their own notation
 * cannot express. The names are stored in users' files and must not change.
 */
public final class ShapeMetadata {
  /** The name of the JSON field that holds the metadata. */
  public static final String FIELD = "code2diagram";

  private ShapeMetadata() {}

  public static ObjectNode of(Diagram diagram) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("kind", English.word(diagram.kind()))
        .put("direction", English.word(diagram.way()));
  }

  public static ObjectNode of(DiagramNode node) {
    ObjectNode metadata = role(node instanceof Zone ? "group" : "node").put("id", node.id());
    metadata.put(
        "color",
        !node.nodeStyle().colour().isEmpty()
            ? node.nodeStyle().colour()
            : node.accent() == null ? "grey" : English.word(node.accent()));
    if (node instanceof Box box) {
      metadata.put("shape", box.style().word());
    }
    if (node.nodeStyle().icon() != null && !node.nodeStyle().icon().name().isEmpty()) {
      metadata.put("icon", node.nodeStyle().icon().name());
    }
    return metadata;
  }

  public static ObjectNode of(Arrow arrow) {
    return role("edge")
        .put("from", arrow.from())
        .put("to", arrow.to())
        .put("kind", English.word(arrow.kind()));
  }

  public static ObjectNode of(Diagram.LegendEntry key) {
    ObjectNode metadata = role("key").put("label", key.meaning());
    return key instanceof Diagram.LegendEntry.Line line
        ? metadata.put("kind", English.word(line.kind()))
        : metadata.put("color", English.word(((Diagram.LegendEntry.Colour) key).accent()));
  }

  public static ObjectNode role(String role) {
    return JsonNodeFactory.instance.objectNode().put("role", role);
  }
}
