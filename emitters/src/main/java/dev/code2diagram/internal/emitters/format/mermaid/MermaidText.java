package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Generates the node ids, names and styles that all kinds of Mermaid diagram share. */
final class MermaidText {
  private static final Pattern SAFE_ID =
      Pattern.compile(
          "(?i)(?!(n\\d+|[oxuv]|one|many|to|as|and|par|opt|alt|box|off|on|tb|td|bt|lr|rl|pk|fk|uk|root)$)(?!end|graph|flowchart|subgraph|style|class|click|call|href|link|interpolate|default|direction|namespace|note|css|state|scale|hide|participant|actor|loop|else|rect|critical|option|break|create|destroy|activate|deactivate|over|left|right|title|details|properties|auto|acc|sequence|par_|er[dD]|zero|only|optionally|swimlane)[a-z][a-z0-9]*(_[a-z0-9]+)*");

  private final Map<String, String> ids = new HashMap<>();

  private final boolean keepsIds;

  /**
   * Creates the ids for one diagram. An author's own ids are kept unless some kind of Mermaid
   * diagram would read them as a keyword.
   */
  MermaidText(Diagram diagram) {
    keepsIds = diagram.authored();
  }

  String id(String nodeId) {
    return keepsIds && SAFE_ID.matcher(nodeId).matches()
        ? nodeId
        : ids.computeIfAbsent(nodeId, key -> "n" + (ids.size() + 1));
  }

  /**
   * Returns a node's escaped title, or a no-break space if it is blank, for places where Mermaid
   * rejects empty text.
   */
  static String name(DiagramNode node) {
    return name(node, MermaidEscaper.QUOTED);
  }

  static String name(DiagramNode node, MermaidEscaper escaper) {
    return node.title().isBlank() ? "#160;" : escaper.line(node.title());
  }

  /** Returns the Mermaid style of a node, in colours that stay legible on a dark page. */
  static String style(DiagramNode node, Palette palette) {
    if (node instanceof Box box && box.style() == Box.Style.TEXT) {
      return "fill:none,stroke:none";
    }
    Palette.Shades shades = palette.shadesOf(node);
    String fill =
        node instanceof Box box && box.style() == Box.Style.CLASS
            ? shades.tint()
            : palette.fill(node);
    return "fill:"
        + fill
        + ",stroke:"
        + shades.border()
        + ",color:"
        + (node instanceof Zone ? shades.text() : palette.ink())
        + (node instanceof Box box && box.style() == Box.Style.FOLDED
            ? ",stroke-dasharray:5 4"
            : "");
  }

  /**
   * Returns the line that sets the direction of a class, entity or state diagram, if it needs one.
   */
  static String direction(Diagram diagram, boolean sideways) {
    String word = directionWord(diagram, sideways);
    return word.equals("TB") ? "" : "  direction " + word + "\n";
  }

  static String directionWord(Diagram diagram, boolean sideways) {
    return switch (diagram.way()) {
      case UP -> "BT";
      case LEFT -> "RL";
      default -> sideways ? "LR" : "TB";
    };
  }
}
