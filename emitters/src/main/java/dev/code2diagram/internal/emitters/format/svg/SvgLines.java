package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.function.Function;

/** Draws arrows with their heads, and free-standing lines, into an SVG. */
record SvgLines(SvgMarkup body, SvgColours colours) {
  /** Draws an arrow. A hollow head is filled with the given background colour. */
  void arrow(Arrow arrow, List<Point> points, Function<Palette, String> background) {
    Function<Palette, String> colour = palette -> palette.stroke(arrow);
    body.path(SvgPaths.route(points, arrow), colours.stroke(colour) + pattern(arrow));
    heads(arrow, points, colour, background);
  }

  /** Draws a free-standing line, in the colour {@code usual} unless it has its own. */
  void stroke(Stroke stroke, Function<Palette, String> usual) {
    Arrow style = stroke.style();
    Function<Palette, String> colour =
        style.colour().isEmpty() ? usual : palette -> palette.stroke(style);
    body.path(
        SvgPaths.line(stroke.points()),
        (stroke.fill().isEmpty()
                ? colours.stroke(colour)
                : colours.both(palette -> stroke.fill(), colour))
            + pattern(style)
            + " stroke-linejoin=\"round\"");
    heads(style, stroke.points(), colour, Palette::paper);
  }

  private void heads(
      Arrow arrow,
      List<Point> points,
      Function<Palette, String> colour,
      Function<Palette, String> background) {
    int last = points.size() - 1;
    for (boolean isHead : new boolean[] {true, false}) {
      Arrow.Head shape = isHead ? arrow.head() : arrow.tail();
      if (shape != Arrow.Head.NONE) {
        String paint =
            switch (shape) {
              case SOLID, DIAMOND, DOT -> colours.both(colour, colour);
              case HOLLOW, HOLLOW_DIAMOND -> colours.both(background, colour);
              case NONE, OPEN, BAR, CROW, CROSS -> colours.stroke(colour);
            };
        body.path(
            SvgPaths.head(
                points.get(isHead ? last - 1 : 1), points.get(isHead ? last : 0), arrow, shape),
            paint + " stroke-width=\"1.3\" stroke-linejoin=\"round\" stroke-linecap=\"round\"");
      }
    }
  }

  private static String pattern(Arrow arrow) {
    return " stroke-width=\""
        + SvgPaths.number(arrow.width())
        + "\""
        + switch (arrow.line()) {
          case SOLID -> "";
          case DASHED -> " stroke-dasharray=\"6 4\"";
          case DOTTED -> " stroke-dasharray=\"1 4\" stroke-linecap=\"round\"";
        };
  }
}
