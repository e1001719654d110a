package dev.code2diagram.internal.emitters.svg;

import static dev.code2diagram.internal.emitters.svg.Paths.number;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import dev.code2diagram.internal.model.Accent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One SVG document in the writing. */
final class SvgDocument {
  /** Boxes are measured for the widest of these. */
  private static final String FONTS =
      "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

  private static final double BOX_RADIUS = 8;
  private static final double ZONE_RADIUS = 14;

  private final Scene scene;
  private final @Nullable String pathToRoot;
  private final Paints paints = new Paints();
  private final StringBuilder body = new StringBuilder();

  /** Without a path to the site's root there are no links. */
  SvgDocument(Scene scene, @Nullable String pathToRoot) {
    this.scene = scene;
    this.pathToRoot = pathToRoot;
  }

  String write() {
    rect(new Rect(0, 0, scene.width(), scene.height()), 0, paints.fill(Palette::paper));
    scene.guides().forEach(this::guide);
    scene.figures().forEach(this::figure);
    routes(scene.routes(), Palette::paper);
    scene.samples().forEach(this::sample);
    scene.texts().forEach(text -> text(text, null));

    Diagram diagram = scene.diagram();
    String size =
        "width=\""
            + number(scene.width())
            + "\" height=\""
            + number(scene.height())
            + "\" viewBox=\"0 0 "
            + number(scene.width())
            + " "
            + number(scene.height())
            + "\"";
    String kind = diagram.kind() == Diagram.Kind.SEQUENCE ? "data-kind=\"sequence\" " : "";
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        + kind
        + size
        + " font-family=\""
        + FONTS
        + "\" role=\""
        + (pathToRoot == null ? "img" : "group")
        + "\" aria-label=\""
        + escape(diagram.title() + ". " + diagram.subtitle())
        + "\">\n"
        + paints.styleSheet()
        + body
        + "</svg>\n";
  }

  private void guide(Scene.Guide guide) {
    Rect bounds = guide.bounds();
    Function<Palette, String> line = palette -> palette.grey().border();
    switch (guide.kind()) {
      case FRAME -> rect(bounds, 6, paints.stroke(line));
      case TAG -> rect(bounds, 4, paints.fill(palette -> palette.grey().tint()));
      case LIFELINE, DIVIDER ->
          path(
              "M"
                  + number(bounds.x())
                  + " "
                  + number(bounds.y())
                  + "L"
                  + number(bounds.right())
                  + " "
                  + number(bounds.bottom()),
              paints.stroke(line) + " stroke-dasharray=\"3 4\"");
    }
    body.append('\n');
  }

  private void figure(Figure figure) {
    Node node = figure.node();
    boolean linked = pathToRoot != null && !node.link().isEmpty();
    body.append(node instanceof Zone ? "<g data-group=\"" : "<g data-node=\"")
        .append(escape(node.id()))
        .append("\">");
    body.append(linked ? "<a href=\"" + escape(pathToRoot + node.link()) + "\">" : "");
    Function<Palette, String> border = palette -> palette.shades(node.accent()).border();
    if (figure.rules().isEmpty()) {
      rect(
          figure.bounds(),
          node instanceof Zone ? ZONE_RADIUS : BOX_RADIUS,
          paints.both(palette -> palette.fill(node), border)
              + (figure.has(Box.Style.FOLDED) ? " stroke-dasharray=\"5 4\"" : ""));
    } else {
      compartments(figure, border);
    }
    figure.texts().forEach(text -> text(text, node.accent()));
    body.append(linked ? "</a>" : "").append("</g>\n");
    figure.children().forEach(this::figure);
    routes(figure.routes(), palette -> palette.fill(node));
  }

  private void compartments(Figure figure, Function<Palette, String> border) {
    Rect box = figure.bounds();
    rect(box, BOX_RADIUS, paints.fill(Palette::card));
    path(
        Paths.header(box, figure.rules().get(0), BOX_RADIUS),
        paints.fill(palette -> palette.shades(figure.node().accent()).tint()));
    path(
        figure.rules().stream()
            .map(
                rule ->
                    "M"
                        + number(box.x())
                        + " "
                        + number(box.y() + rule)
                        + "H"
                        + number(box.right()))
            .collect(Collectors.joining()),
        paints.stroke(border));
    rect(box, BOX_RADIUS, paints.stroke(border));
  }

  private void routes(List<Route> routes, Function<Palette, String> ground) {
    for (Route route : routes) {
      body.append("<g data-edge=\"\"").append(ends(route)).append(">");
      arrow(route.arrow(), route.points(), ground);
      body.append("</g>\n");
    }
    // After all lines, so that none runs over a label.
    for (Route route : routes) {
      if (route.label() != null) {
        body.append("<g data-label=\"\"").append(ends(route)).append(">");
        Rect bounds = route.label().bounds();
        rect(
            new Rect(bounds.x() - 2, bounds.y(), bounds.width() + 4, bounds.height()),
            6,
            paints.fill(ground));
        text(route.label(), null);
        body.append("</g>\n");
      }
    }
  }

  private static String ends(Route route) {
    return " data-from=\""
        + escape(route.arrow().from())
        + "\" data-to=\""
        + escape(route.arrow().to())
        + "\"";
  }

  private void arrow(Arrow arrow, List<Point> points, Function<Palette, String> ground) {
    Function<Palette, String> colour = palette -> palette.stroke(arrow.kind());
    path(
        Paths.route(points, arrow),
        paints.stroke(colour)
            + " stroke-width=\""
            + number(arrow.width())
            + "\""
            + (arrow.kind().dashed ? " stroke-dasharray=\"6 4\"" : ""));
    String paint =
        switch (arrow.kind().head) {
          case SOLID -> paints.both(colour, colour);
          case HOLLOW -> paints.both(ground, colour);
          case NONE, OPEN, BAR, CROW -> paints.stroke(colour);
        };
    path(
        Paths.head(points, arrow, arrow.kind().head)
            + Paths.head(List.of(points.get(1), points.get(0)), arrow, arrow.kind().tail),
        paint + " stroke-width=\"1.3\" stroke-linejoin=\"round\" stroke-linecap=\"round\"");
  }

  private void sample(Scene.Sample sample) {
    Rect bounds = sample.bounds();
    if (sample.key() instanceof Diagram.Key.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      arrow(
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          Palette::paper);
    } else if (sample.key() instanceof Diagram.Key.Colour colour) {
      rect(bounds, 4, paints.fill(palette -> palette.shades(colour.accent()).border()));
    }
    body.append('\n');
  }

  private void text(Text text, @Nullable Accent accent) {
    Font font = text.font();
    double x = text.bounds().x() + (text.centred() ? text.bounds().width() / 2 : 0);
    for (int at = 0; at < text.lines().size(); at++) {
      double baseline = text.bounds().y() + (at + 0.5) * font.lineHeight + 0.35 * font.size;
      body.append("<text x=\"")
          .append(number(x))
          .append("\" y=\"")
          .append(Math.round(baseline))
          .append("\" font-size=\"")
          .append(font.size)
          .append('"')
          .append(font.bold ? " font-weight=\"600\"" : "")
          .append(text.centred() ? " text-anchor=\"middle\"" : "")
          .append(paints.fill(palette -> palette.text(text.tone(), accent)))
          .append('>')
          .append(escape(text.lines().get(at)))
          .append("</text>");
    }
  }

  private void rect(Rect rect, double radius, String paint) {
    body.append("<rect x=\"")
        .append(number(rect.x()))
        .append("\" y=\"")
        .append(number(rect.y()))
        .append("\" width=\"")
        .append(number(rect.width()))
        .append("\" height=\"")
        .append(number(rect.height()))
        .append("\" rx=\"")
        .append(number(radius))
        .append('"')
        .append(paint)
        .append("/>");
  }

  private void path(String data, String paint) {
    body.append("<path d=\"").append(data).append('"').append(paint).append("/>");
  }

  private static String escape(String text) {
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
