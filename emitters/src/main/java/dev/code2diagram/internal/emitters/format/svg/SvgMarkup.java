package dev.code2diagram.internal.emitters.format.svg;

import static dev.code2diagram.internal.emitters.format.svg.SvgPaths.number;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Appends SVG elements to a text buffer. Each {@code paint} parameter is a string of colour
 * attributes from {@link SvgColours}.
 */
final class SvgMarkup {
  private final StringBuilder text = new StringBuilder();

  SvgMarkup raw(String markup) {
    text.append(markup);
    return this;
  }

  void rect(Rect rect, double radius, String paint) {
    raw("<rect" + place(rect) + " rx=\"" + number(radius) + "\"" + paint + "/>");
  }

  void polygon(List<Point> corners, String paint) {
    raw(
        corners.stream()
            .map(corner -> number(corner.x()) + "," + number(corner.y()))
            .collect(Collectors.joining(" ", "<polygon points=\"", "\"" + paint + "/>")));
  }

  void ellipse(Rect box, String paint) {
    raw(
        "<ellipse cx=\""
            + number(box.centre().x())
            + "\" cy=\""
            + number(box.centre().y())
            + "\" rx=\""
            + number(box.width() / 2)
            + "\" ry=\""
            + number(box.height() / 2)
            + "\""
            + paint
            + "/>");
  }

  /** Appends an image, or nothing if its address is empty. */
  void image(Rect box, String address) {
    raw(address.isEmpty() ? "" : "<image" + place(box) + " href=\"" + escape(address) + "\"/>");
  }

  private static String place(Rect box) {
    return " x=\""
        + number(box.x())
        + "\" y=\""
        + number(box.y())
        + "\" width=\""
        + number(box.width())
        + "\" height=\""
        + number(box.height())
        + "\"";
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
            + font.size()
            + "\"");
    raw(font.bold() ? " font-weight=\"600\"" : "").raw(centred ? " text-anchor=\"middle\"" : "");
    raw(paint + ">" + escape(line) + "</text>");
  }

  @Override
  public String toString() {
    return text.toString();
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(isForbiddenInXml(c) ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  private static boolean isForbiddenInXml(int c) {
    return c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF;
  }
}
