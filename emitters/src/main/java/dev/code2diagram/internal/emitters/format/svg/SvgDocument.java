package dev.code2diagram.internal.emitters.format.svg;

import static dev.code2diagram.internal.emitters.format.svg.SvgPaths.number;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One SVG document in the writing. */
final class SvgDocument {
  /** Boxes are measured for the widest of these. */
  private static final String FONTS =
      "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

  private static final double ZONE_ROUNDING = 1.75;

  private final Scene scene;
  private final @Nullable String pathToRoot;
  private final DiagramStyle look;
  private final @Nullable TextOutliner lettering;
  private final SvgColours paints;
  private final SvgMarkup body = new SvgMarkup();
  private final SvgLines lines;

  /**
   * Without a path to the site's root there are no links; with lettering there is no text, and one
   * scheme.
   */
  SvgDocument(
      Scene scene,
      DiagramStyle look,
      @Nullable String pathToRoot,
      @Nullable TextOutliner lettering) {
    this.scene = scene;
    this.look = look;
    this.pathToRoot = pathToRoot;
    this.lettering = lettering;
    this.paints =
        new SvgColours(look.palette(), lettering == null ? look.darkPalette() : look.palette());
    this.lines = new SvgLines(body, paints);
  }

  String write() {
    if (!look.isTransparent()) {
      paper();
    }
    scene.guides().forEach(this::guide);
    scene.figures().forEach(this::figure);
    scene.strokes().forEach(stroke -> lines.stroke(stroke, Palette::ink));
    routes(scene.routes());
    scene.samples().forEach(this::sample);
    scene.wordings().forEach(wording -> text(wording.text(), null));

    Diagram diagram = scene.diagram();
    String size =
        "width=\""
            + number(scene.width())
            + "\" height=\""
            + number(scene.height())
            + "\" viewBox=\""
            + number(scene.page().x())
            + " "
            + number(scene.page().y())
            + " "
            + number(scene.width())
            + " "
            + number(scene.height())
            + "\"";
    String kind =
        "data-generator=\"code2diagram\" data-kind=\"" + English.word(diagram.kind()) + "\" ";
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        + kind
        + size
        + " font-family=\""
        + FONTS
        + "\" role=\""
        + (pathToRoot == null
                && scene.allFigures().allMatch(figure -> address(figure.node()).isEmpty())
            ? "img"
            : "group")
        + "\" aria-label=\""
        + SvgMarkup.escape(
            diagram.title().isEmpty() ? "Diagram" : diagram.title() + ". " + diagram.subtitle())
        + "\">\n"
        + paints.styleSheet(pathToRoot != null)
        + body
        + "</svg>\n";
  }

  private void paper() {
    Rect page = scene.page();
    body.rect(page, 0, paints.fill(Palette::paper));
    if (look.theme().backdrop == Theme.Backdrop.GRID) {
      body.path(
          SvgPaths.grid(page, true), paints.stroke(Palette::line) + " stroke-opacity=\"0.08\"");
    } else if (look.theme().backdrop == Theme.Backdrop.DOTS) {
      body.path(
          SvgPaths.grid(page, false),
          paints.stroke(Palette::line)
              + " stroke-opacity=\"0.25\" stroke-width=\"2\" stroke-linecap=\"round\" stroke-dasharray=\"0.1 "
              + number(SvgPaths.GRID - 0.1)
              + "\"");
    }
  }

  private void guide(Scene.Guide guide) {
    Rect bounds = guide.bounds();
    Function<Palette, String> line = palette -> palette.grey().border();
    switch (guide.kind()) {
      case FRAME -> body.rect(bounds, 6, paints.stroke(line));
      case TAG -> body.rect(bounds, 4, paints.fill(palette -> palette.grey().tint()));
      case ACTIVATION -> body.rect(bounds, 2, paints.both(palette -> palette.grey().tint(), line));
      case LIFELINE, DIVIDER ->
          body.path(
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
    body.raw("\n");
  }

  private void figure(PlacedNode figure) {
    DiagramNode node = figure.node();
    String address = address(node);
    // Text that no arrow touches is a remark, and may lie anywhere.
    boolean isRemark =
        figure.has(Box.Style.TEXT)
            && figure.icon() == null
            && scene
                .allRoutes()
                .noneMatch(
                    route ->
                        route.arrow().from().equals(node.id())
                            || route.arrow().to().equals(node.id()));
    body.raw(
            node instanceof Zone
                ? "<g data-group=\""
                : isRemark ? "<g data-remark=\"" : "<g data-node=\"")
        .raw(SvgMarkup.escape(node.id()))
        .raw("\">");
    body.raw(address.isEmpty() ? "" : "<a href=\"" + SvgMarkup.escape(address) + "\">");
    Function<Palette, String> border = palette -> palette.shadesOf(node).border();
    if (figure.has(Box.Style.TEXT)) {
      body.rect(figure.bounds(), 0, " fill=\"none\"");
    } else if (figure.rules().isEmpty()) {
      shape(figure, paints.both(palette -> palette.fill(node), border) + borderWidth());
    } else {
      compartments(figure, border);
    }
    Icon icon = node.dress().icon();
    if (icon != null && figure.icon() != null) {
      body.image(figure.icon(), icon.image());
      icon.strokesIn(figure.icon())
          .forEach(stroke -> lines.stroke(stroke, palette -> palette.shadesOf(node).text()));
    }
    figure.texts().forEach(text -> text(text, node));
    body.raw(address.isEmpty() ? "" : "</a>").raw("</g>\n");
    figure.children().forEach(this::figure);
    routes(figure.routes());
  }

  private String address(DiagramNode node) {
    return scene.diagram().authored()
        ? node.link()
        : pathToRoot == null || node.link().isEmpty() ? "" : pathToRoot + node.link();
  }

  private void shape(PlacedNode figure, String paint) {
    Rect bounds = figure.bounds();
    double radius = look.theme().radius;
    if (figure.node() instanceof Box box) {
      switch (box.style()) {
        case STORE -> body.path(SvgPaths.cylinder(bounds), paint);
        case DECISION, DIAMOND, PARALLELOGRAM, TRAPEZOID, NOTE ->
            body.polygon(figure.corners(), paint + " stroke-linejoin=\"round\"");
        case ELLIPSE, DOT -> body.ellipse(bounds, paint);
        case TERMINAL -> body.rect(bounds, Math.min(bounds.height() / 2, 22), paint);
        case FOLDED -> body.rect(bounds, radius, paint + " stroke-dasharray=\"5 4\"");
        case CARD, TINTED, CLASS, TEXT -> body.rect(bounds, radius, paint);
      }
    } else {
      body.rect(bounds, ZONE_ROUNDING * radius, paint);
    }
  }

  private String borderWidth() {
    return look.theme().borderWidth == 1
        ? ""
        : " stroke-width=\"" + number(look.theme().borderWidth) + "\"";
  }

  private void compartments(PlacedNode figure, Function<Palette, String> border) {
    Rect box = figure.bounds();
    body.rect(box, look.theme().radius, paints.fill(Palette::card));
    body.path(
        SvgPaths.header(box, figure.rules().get(0), look.theme().radius),
        paints.fill(palette -> palette.shadesOf(figure.node()).tint()));
    body.path(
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
    body.rect(box, look.theme().radius, paints.stroke(border) + borderWidth());
  }

  private void routes(List<ArrowRoute> routes) {
    for (int at = 0; at < routes.size(); at++) {
      ArrowRoute route = routes.get(at);
      if (route.arrow().kind().isNote()) {
        body.polygon(
            Box.Style.NOTE.corners(Rect.around(route.points())),
            paints.both(
                palette -> palette.shades(DomainColour.AMBER).tint(),
                palette -> palette.shades(DomainColour.AMBER).border()));
        Optional.ofNullable(route.label()).ifPresent(label -> text(label, null));
      } else {
        body.raw("<g data-edge=\"\"").raw(ends(route, at)).raw(">");
        int last = route.points().size() - 1;
        lines.arrow(
            route.arrow(),
            route.points(),
            groundAt(route.points().get(last).towards(route.points().get(last - 1), 4)));
        body.raw("</g>\n");
      }
    }
    // After all lines, so that none runs over a label.
    for (int at = 0; at < routes.size(); at++) {
      ArrowRoute route = routes.get(at);
      if (route.label() != null && !route.arrow().kind().isNote()) {
        body.raw("<g data-label=\"\"").raw(ends(route, at)).raw(">");
        Rect bounds = route.label().bounds();
        body.rect(
            new Rect(bounds.x() - 2, bounds.y(), bounds.width() + 4, bounds.height()),
            6,
            paints.fill(groundAt(bounds.centre())));
        text(route.label(), null);
        body.raw("</g>\n");
      }
    }
  }

  private Function<Palette, String> groundAt(Point point) {
    Optional<DiagramNode> innermost =
        scene
            .allFigures()
            .filter(figure -> figure.node() instanceof Zone && figure.bounds().contains(point))
            .map(PlacedNode::node)
            .reduce((outer, inner) -> inner);
    return palette -> innermost.map(palette::fill).orElse(palette.paper());
  }

  /** A page steps through a sequence by the numbers of its messages. */
  private String ends(ArrowRoute route, int at) {
    return (pathToRoot != null && scene.diagram().kind() == Diagram.Kind.SEQUENCE
            ? " data-message=\"" + at + "\""
            : "")
        + " data-from=\""
        + SvgMarkup.escape(route.arrow().from())
        + "\" data-to=\""
        + SvgMarkup.escape(route.arrow().to())
        + "\"";
  }

  private void sample(Scene.Sample sample) {
    Rect bounds = sample.bounds();
    if (sample.key() instanceof Diagram.Key.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      lines.arrow(
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          Palette::paper);
    } else if (sample.key() instanceof Diagram.Key.Colour colour) {
      body.rect(bounds, 4, paints.fill(palette -> palette.shades(colour.accent()).border()));
    }
    body.raw("\n");
  }

  private void text(TextBlock text, @Nullable DiagramNode owner) {
    Font font = text.font();
    double x = text.bounds().x() + (text.centred() ? text.bounds().width() / 2 : 0);
    String paint = paints.fill(palette -> palette.text(text.tone(), owner));
    for (int at = 0; at < text.lines().size(); at++) {
      var anchor =
          new Point(
              x,
              (double)
                  Math.round(
                      text.bounds().y() + (at + 0.5) * font.lineHeight() + 0.35 * font.size()));
      if (lettering == null) {
        body.text(text.lines().get(at), font, anchor, text.centred(), paint);
      } else {
        body.path(lettering.outline(text.lines().get(at), font, anchor, text.centred()), paint);
      }
    }
  }
}
