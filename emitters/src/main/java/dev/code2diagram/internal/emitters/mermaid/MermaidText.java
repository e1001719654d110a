package dev.code2diagram.internal.emitters.mermaid;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Palette;
import java.util.HashMap;
import java.util.Map;

/** Generated ids and escaped labels, so that no name can be taken for Mermaid's own syntax. */
final class MermaidText {
  private final Map<String, String> ids = new HashMap<>();

  String id(String nodeId) {
    return ids.computeIfAbsent(nodeId, key -> "n" + (ids.size() + 1));
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              // "direction LR" anywhere in a line is read as a statement.
              boolean plainSpace =
                  c == ' '
                      && escaped.lastIndexOf("direction")
                          != Math.max(0, escaped.length() - "direction".length());
              // Mermaid uses ß and ﬂ for its own escapes.
              if (plainSpace
                  || (Character.isLetterOrDigit(c) && c != 'ß' && c != 'ﬂ')
                  || c == '·'
                  || c == '…') {
                escaped.appendCodePoint(c);
              } else {
                escaped.append('#').append(Character.isISOControl(c) ? (int) ' ' : c).append(';');
              }
            });
    return escaped.toString();
  }

  /** The style of a node, in colours that stay legible on a dark page. */
  static String style(Node node, Palette palette) {
    Palette.Shades shades = palette.shades(node.accent());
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
}
