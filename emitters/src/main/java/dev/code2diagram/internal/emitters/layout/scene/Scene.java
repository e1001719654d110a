package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A diagram after layout, with coordinates for everything that is drawn.
 *
 * @param page the area to show
 * @param hasFixedPositions whether an author chose the positions, so that a writer must not scale
 *     them
 */
public record Scene(
    Diagram diagram,
    Rect page,
    List<PlacedNode> placedNodes,
    List<ArrowRoute> routes,
    List<PageText> pageTexts,
    List<LegendSample> legendSamples,
    List<SequenceGuide> guides,
    List<Stroke> strokes,
    boolean hasFixedPositions) {
  public double width() {
    return page.width();
  }

  public double height() {
    return page.height();
  }

  /** Returns all nodes, nested ones included, with each zone before its boxes. */
  public Stream<PlacedNode> allPlacedNodes() {
    return PlacedNode.flattened(placedNodes);
  }

  public Stream<ArrowRoute> allRoutes() {
    return Stream.concat(
        routes.stream(), allPlacedNodes().flatMap(placedNode -> placedNode.routes().stream()));
  }

  public Stream<TextBlock> allTexts() {
    return Stream.of(
            pageTexts.stream().map(PageText::text),
            allPlacedNodes().flatMap(placedNode -> placedNode.texts().stream()),
            allRoutes().flatMap(route -> Stream.ofNullable(route.label())))
        .flatMap(Function.identity());
  }

  /** A text that belongs to the page rather than to a node or an arrow, such as the title. */
  public record PageText(Role role, TextBlock text) {
    /**
     * What a text on the page is for. {@code SECTION} is the heading of one branch of a frame in a
     * sequence diagram.
     */
    public enum Role {
      TITLE,
      SUBTITLE,
      SECTION,
      LEGEND,
      CAPTION
    }
  }

  /** A line or shape that is drawn behind the messages of a sequence diagram. */
  public record SequenceGuide(Kind kind, Rect bounds) {
    /**
     * The kinds of background shape in a sequence diagram. {@code TAG} is the patch behind a
     * frame's heading.
     */
    public enum Kind {
      LIFELINE,
      FRAME,
      DIVIDER,
      TAG,
      ACTIVATION
    }
  }

  /** The place where the legend draws a sample of a colour or of a kind of arrow. */
  public record LegendSample(Diagram.LegendEntry key, Rect bounds) {}
}
