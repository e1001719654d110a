package dev.code2diagram.internal.emitters.svg;

import static dev.code2diagram.internal.emitters.svg.Paths.number;

import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;

/** SVG elements, one after the other. A paint is the attributes that {@link Paints} gives. */
final class Markup {
  private final StringBuilder text = new StringBuilder();

  Markup raw(String markup) {
    text.append(markup);
    return this;
  }

  void rect(Rect rect, double radius, String paint) {
    raw(
        "<rect x=\""
            + number(rect.x())
            + "\" y=\""
            + number(rect.y())
            + "\" width=\""
            + number(rect.width())
            + "\" height=\""
            + number(rect.height())
            + "\" rx=\""
            + number(radius)
            + "\""
            + paint
            + "/>");
  }

  void path(String data, String paint) {
    raw("<path d=\"" + data + "\"" + paint + "/>");
  }

  void text(String line, Font font, Point anchor, boolean centred, String paint) {
    raw(
        "<text x=\""
            + number(anchor.x())
            + "\" y=\""
            + number(anchor.y())
            + "\" font-size=\""
            + font.size
            + "\"");
    raw(font.bold ? " font-weight=\"600\"" : "").raw(centred ? " text-anchor=\"middle\"" : "");
    raw(paint + ">" + escape(line) + "</text>");
  }

  @Override
  public String toString() {
    return text.toString();
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                // XML has no way to write these.
                default ->
                    escaped.appendCodePoint(
                        c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF
                            ? ' '
                            : c);
              }
            });
    return escaped.toString();
  }
}
