package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.function.Function;

/** Arrows with their heads, and free strokes. */
record SvgLines(SvgMarkup body, SvgColours paints) {
  /** A hollow head is filled with the ground. */
  void arrow(Arrow arrow, List<Point> points, Function<Palette, String> ground) {
    Function<Palette, String> colour = palette -> palette.stroke(arrow);
    body.path(SvgPaths.route(points, arrow), paints.stroke(colour) + pattern(arrow));
    heads(arrow, points, colour, ground);
  }

  /** One without a colour of its own takes the given one. */
  void stroke(Stroke stroke, Function<Palette, String> usual) {
    Arrow style = stroke.style();
    Function<Palette, String> colour =
        style.colour().isEmpty() ? usual : palette -> palette.stroke(style);
    body.path(
        SvgPaths.line(stroke.points()),
        (stroke.fill().isEmpty()
                ? paints.stroke(colour)
                : paints.both(palette -> stroke.fill(), colour))
            + pattern(style)
            + " stroke-linejoin=\"round\"");
    heads(style, stroke.points(), colour, Palette::paper);
  }

  private void heads(
      Arrow arrow,
      List<Point> points,
      Function<Palette, String> colour,
      Function<Palette, String> ground) {
    int last = points.size() - 1;
    for (boolean isHead : new boolean[] {true, false}) {
      Arrow.Head shape = isHead ? arrow.head() : arrow.tail();
      if (shape != Arrow.Head.NONE) {
        String paint =
            switch (shape) {
              case SOLID, DIAMOND, DOT -> paints.both(colour, colour);
              case HOLLOW, HOLLOW_DIAMOND -> paints.both(ground, colour);
              case NONE, OPEN, BAR, CROW, CROSS -> paints.stroke(colour);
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
