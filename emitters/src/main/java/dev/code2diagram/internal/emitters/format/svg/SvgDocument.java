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

/** Builds the SVG document of one scene. */
final class SvgDocument {
  /** The font families that the SVG asks for. Boxes are sized to fit the widest of them. */
  private static final String FONTS =
      "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

  private static final double ZONE_ROUNDING = 1.75;

  /** How far the baseline of text lies below the middle of its line, in ems. */
  private static final double BASELINE_BELOW_MIDDLE = 0.35;

  private final Scene scene;
  private final @Nullable String pathToRoot;
  private final DiagramStyle diagramStyle;
  private final @Nullable TextOutliner outliner;
  private final SvgColours colours;
  private final SvgMarkup body = new SvgMarkup();
  private final SvgLines lines;

  /**
   * Prepares to write a scene.
   *
   * @param pathToRoot the relative path to the site's root, or null for no links to the site's
   *     pages
   * @param outliner draws text as shapes, in which case only one colour scheme is written; null for
   *     ordinary text
   */
  SvgDocument(
      Scene scene,
      DiagramStyle diagramStyle,
      @Nullable String pathToRoot,
      @Nullable TextOutliner outliner) {
    this.scene = scene;
    this.diagramStyle = diagramStyle;
    this.pathToRoot = pathToRoot;
    this.outliner = outliner;
    this.colours =
        new SvgColours(
            diagramStyle.palette(),
            outliner == null ? diagramStyle.darkPalette() : diagramStyle.palette());
    this.lines = new SvgLines(body, colours);
  }

  String write() {
    if (!diagramStyle.isTransparent()) {
      drawBackground();
    }
    scene.guides().forEach(this::guide);
    scene.placedNodes().forEach(this::drawNode);
    scene.strokes().forEach(stroke -> lines.stroke(stroke, Palette::ink));
    routes(scene.routes());
    scene.legendSamples().forEach(this::sample);
    scene.pageTexts().forEach(pageText -> text(pageText.text(), null));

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
                && scene
                    .allPlacedNodes()
                    .allMatch(placedNode -> address(placedNode.node()).isEmpty())
            ? "img"
            : "group")
        + "\" aria-label=\""
        + SvgMarkup.escape(
            diagram.title().isEmpty() ? "Diagram" : diagram.title() + ". " + diagram.subtitle())
        + "\">\n"
        + colours.styleSheet(pathToRoot != null)
        + body
        + "</svg>\n";
  }

  private void drawBackground() {
    Rect page = scene.page();
    body.rect(page, 0, colours.fill(Palette::paper));
    if (diagramStyle.theme().backdrop == Theme.Backdrop.GRID) {
      body.path(
          SvgPaths.grid(page, true), colours.stroke(Palette::line) + " stroke-opacity=\"0.08\"");
    } else if (diagramStyle.theme().backdrop == Theme.Backdrop.DOTS) {
      body.path(
          SvgPaths.grid(page, false),
          colours.stroke(Palette::line)
              + " stroke-opacity=\"0.25\" stroke-width=\"2\" stroke-linecap=\"round\" stroke-dasharray=\"0.1 "
              + number(SvgPaths.GRID - 0.1)
              + "\"");
    }
  }

  private void guide(Scene.SequenceGuide guide) {
    Rect bounds = guide.bounds();
    Function<Palette, String> line = palette -> palette.grey().border();
    switch (guide.kind()) {
      case FRAME -> body.rect(bounds, 6, colours.stroke(line));
      case TAG -> body.rect(bounds, 4, colours.fill(palette -> palette.grey().tint()));
      case ACTIVATION -> body.rect(bounds, 2, colours.both(palette -> palette.grey().tint(), line));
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
              colours.stroke(line) + " stroke-dasharray=\"3 4\"");
    }
    body.raw("\n");
  }

  private void drawNode(PlacedNode placedNode) {
    DiagramNode node = placedNode.node();
    String address = address(node);
    // Text that no arrow touches is marked as a remark, which may lie anywhere.
    boolean isRemark =
        placedNode.has(Box.Style.TEXT)
            && placedNode.icon() == null
            && scene.allRoutes().noneMatch(route -> touches(route.arrow(), node));
    body.raw(
            node instanceof Zone
                ? "<g data-group=\""
                : isRemark ? "<g data-remark=\"" : "<g data-node=\"")
        .raw(SvgMarkup.escape(node.id()))
        .raw("\">");
    String tooltip = node.nodeStyle().tooltip();
    body.raw(tooltip.isEmpty() ? "" : "<title>" + SvgMarkup.escape(tooltip) + "</title>");
    body.raw(address.isEmpty() ? "" : "<a href=\"" + SvgMarkup.escape(address) + "\">");
    Function<Palette, String> border = palette -> palette.shadesOf(node).border();
    if (placedNode.has(Box.Style.TEXT)) {
      body.rect(placedNode.bounds(), 0, " fill=\"none\"");
    } else if (placedNode.dividers().isEmpty()) {
      shape(placedNode, colours.both(palette -> palette.fill(node), border) + borderWidth());
    } else {
      compartments(placedNode, border);
    }
    Icon icon = node.nodeStyle().icon();
    if (icon != null && placedNode.icon() != null) {
      body.image(placedNode.icon(), icon.image());
      icon.strokesIn(placedNode.icon())
          .forEach(stroke -> lines.stroke(stroke, palette -> palette.shadesOf(node).text()));
    }
    placedNode.texts().forEach(text -> text(text, node));
    body.raw(address.isEmpty() ? "" : "</a>").raw("</g>\n");
    placedNode.children().forEach(this::drawNode);
    routes(placedNode.routes());
  }

  private String address(DiagramNode node) {
    return scene.diagram().authored()
        ? node.link()
        : pathToRoot == null || node.link().isEmpty() ? "" : pathToRoot + node.link();
  }

  private void shape(PlacedNode placedNode, String paint) {
    Rect bounds = placedNode.bounds();
    double radius = diagramStyle.theme().radius;
    if (placedNode.node() instanceof Box box) {
      switch (box.style()) {
        case STORE -> body.path(SvgPaths.cylinder(bounds), paint);
        case DECISION, DIAMOND, PARALLELOGRAM, TRAPEZOID, NOTE ->
            body.polygon(placedNode.corners(), paint + " stroke-linejoin=\"round\"");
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
    return diagramStyle.theme().borderWidth == 1
        ? ""
        : " stroke-width=\"" + number(diagramStyle.theme().borderWidth) + "\"";
  }

  private void compartments(PlacedNode placedNode, Function<Palette, String> border) {
    Rect box = placedNode.bounds();
    body.rect(box, diagramStyle.theme().radius, colours.fill(Palette::card));
    body.path(
        SvgPaths.header(box, placedNode.dividers().get(0), diagramStyle.theme().radius),
        colours.fill(palette -> palette.shadesOf(placedNode.node()).tint()));
    body.path(
        placedNode.dividers().stream()
            .map(
                rule ->
                    "M"
                        + number(box.x())
                        + " "
                        + number(box.y() + rule)
                        + "H"
                        + number(box.right()))
            .collect(Collectors.joining()),
        colours.stroke(border));
    body.rect(box, diagramStyle.theme().radius, colours.stroke(border) + borderWidth());
  }

  private void routes(List<ArrowRoute> routes) {
    for (int at = 0; at < routes.size(); at++) {
      ArrowRoute route = routes.get(at);
      if (route.arrow().kind().isNote()) {
        body.polygon(
            Box.Style.NOTE.corners(Rect.around(route.points())),
            colours.both(
                palette -> palette.shades(DomainColour.AMBER).tint(),
                palette -> palette.shades(DomainColour.AMBER).border()));
        Optional.ofNullable(route.label()).ifPresent(label -> text(label, null));
      } else {
        body.raw("<g data-edge=\"\"").raw(arrowAttributes(route, at)).raw(">");
        int last = route.points().size() - 1;
        lines.arrow(
            route.arrow(),
            route.points(),
            backgroundAt(route.points().get(last).towards(route.points().get(last - 1), 4)));
        body.raw("</g>\n");
      }
    }
    // Labels are drawn after all the lines, so that no line runs over a label.
    for (int at = 0; at < routes.size(); at++) {
      ArrowRoute route = routes.get(at);
      if (route.label() != null && !route.arrow().kind().isNote()) {
        body.raw("<g data-label=\"\"").raw(arrowAttributes(route, at)).raw(">");
        Rect bounds = route.label().bounds();
        body.rect(
            new Rect(bounds.x() - 2, bounds.y(), bounds.width() + 4, bounds.height()),
            6,
            colours.fill(backgroundAt(bounds.centre())));
        text(route.label(), null);
        body.raw("</g>\n");
      }
    }
  }

  private Function<Palette, String> backgroundAt(Point point) {
    Optional<DiagramNode> innermost =
        scene
            .allPlacedNodes()
            .filter(
                placedNode ->
                    placedNode.node() instanceof Zone && placedNode.bounds().contains(point))
            .map(PlacedNode::node)
            .reduce((outer, inner) -> inner);
    return palette -> innermost.map(palette::fill).orElse(palette.paper());
  }

  /**
   * Returns the data attributes that name an arrow's ends. On a site page, a sequence's messages
   * also get the number by which the page steps through them.
   */
  private String arrowAttributes(ArrowRoute route, int at) {
    return (pathToRoot != null && scene.diagram().kind() == Diagram.Kind.SEQUENCE
            ? " data-message=\"" + at + "\""
            : "")
        + " data-from=\""
        + SvgMarkup.escape(route.arrow().from())
        + "\" data-to=\""
        + SvgMarkup.escape(route.arrow().to())
        + "\"";
  }

  private void sample(Scene.LegendSample sample) {
    Rect bounds = sample.bounds();
    if (sample.key() instanceof Diagram.LegendEntry.Line line) {
      double y = bounds.y() + bounds.height() / 2;
      lines.arrow(
          new Arrow("", "", line.kind(), "", 0),
          List.of(new Point(bounds.x(), y), new Point(bounds.right(), y)),
          Palette::paper);
    } else if (sample.key() instanceof Diagram.LegendEntry.Colour colour) {
      body.rect(bounds, 4, colours.fill(palette -> palette.shades(colour.accent()).border()));
    }
    body.raw("\n");
  }

  private void text(TextBlock text, @Nullable DiagramNode owner) {
    Font font = text.font();
    double x = text.bounds().x() + (text.centred() ? text.bounds().width() / 2 : 0);
    String paint = colours.fill(palette -> palette.text(text.tone(), owner));
    for (int at = 0; at < text.lines().size(); at++) {
      var anchor =
          new Point(
              x,
              (double)
                  Math.round(
                      text.bounds().y()
                          + (at + 0.5) * font.lineHeight()
                          + BASELINE_BELOW_MIDDLE * font.size()));
      if (outliner == null) {
        body.text(text.lines().get(at), font, anchor, text.centred(), paint);
      } else {
        body.path(outliner.outline(text.lines().get(at), font, anchor, text.centred()), paint);
      }
    }
  }

  private static boolean touches(Arrow arrow, DiagramNode node) {
    return arrow.from().equals(node.id()) || arrow.to().equals(node.id());
  }
}
