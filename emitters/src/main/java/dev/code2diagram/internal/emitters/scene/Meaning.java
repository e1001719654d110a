package dev.code2diagram.internal.emitters.scene;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.model.Prose;

/**
 * What a shape stands for, in the words of graph JSON. Excalidraw and canvas files carry it along,
 * so that they can be read back with what their own notation cannot say. Stored files hold these
 * names.
 */
public final class Meaning {
  /** The field that holds it. */
  public static final String FIELD = "code2diagram";

  private Meaning() {}

  public static ObjectNode of(Diagram diagram) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("kind", Prose.word(diagram.kind()))
        .put("direction", Prose.word(diagram.way()));
  }

  public static ObjectNode of(Node node) {
    ObjectNode meaning = role(node instanceof Zone ? "group" : "node").put("id", node.id());
    meaning.put(
        "color",
        !node.dress().colour().isEmpty()
            ? node.dress().colour()
            : node.accent() == null ? "grey" : Prose.word(node.accent()));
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
        .put("kind", Prose.word(arrow.kind()));
  }

  public static ObjectNode of(Diagram.Key key) {
    ObjectNode meaning = role("key").put("label", key.meaning());
    return key instanceof Diagram.Key.Line line
        ? meaning.put("kind", Prose.word(line.kind()))
        : meaning.put("color", Prose.word(((Diagram.Key.Colour) key).accent()));
  }

  public static ObjectNode role(String role) {
    return JsonNodeFactory.instance.objectNode().put("role", role);
  }
}
