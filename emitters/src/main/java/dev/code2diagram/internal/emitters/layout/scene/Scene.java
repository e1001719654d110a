package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A diagram, laid out.
 *
 * @param page the area to show
 * @param isPlaced whether someone chose the places, so that a format must not scale them
 */
public record Scene(
    Diagram diagram,
    Rect page,
    List<PlacedNode> figures,
    List<ArrowRoute> routes,
    List<Wording> wordings,
    List<Sample> samples,
    List<Guide> guides,
    List<Stroke> strokes,
    boolean isPlaced) {
  public double width() {
    return page.width();
  }

  public double height() {
    return page.height();
  }

  /** Zones come before their boxes. */
  public Stream<PlacedNode> allFigures() {
    return PlacedNode.flattened(figures);
  }

  public Stream<ArrowRoute> allRoutes() {
    return Stream.concat(routes.stream(), allFigures().flatMap(figure -> figure.routes().stream()));
  }

  public Stream<TextBlock> allTexts() {
    return Stream.of(
            wordings.stream().map(Wording::text),
            allFigures().flatMap(figure -> figure.texts().stream()),
            allRoutes().flatMap(route -> Stream.ofNullable(route.label())))
        .flatMap(Function.identity());
  }

  /** A text that belongs to no node and no arrow. */
  public record Wording(Role role, TextBlock text) {
    /** A section is the heading of one arm of a sequence's frame. */
    public enum Role {
      TITLE,
      SUBTITLE,
      SECTION,
      LEGEND,
      CAPTION
    }
  }

  /** What lies behind a sequence's messages. */
  public record Guide(Kind kind, Rect bounds) {
    /** A tag is the ground under a frame's heading. */
    public enum Kind {
      LIFELINE,
      FRAME,
      DIVIDER,
      TAG,
      ACTIVATION
    }
  }

  /** Where the legend draws a colour or a kind of arrow. */
  public record Sample(Diagram.Key key, Rect bounds) {}
}
