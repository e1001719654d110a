package dev.code2diagram.internal.emitters.scene;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A diagram, laid out.
 *
 * @param texts title, subtitle, the legend's words and the caption
 */
public record Scene(
    Diagram diagram,
    double width,
    double height,
    List<Figure> figures,
    List<Route> routes,
    List<Text> texts,
    List<Sample> samples,
    List<Guide> guides) {

  /** Zones come before their boxes. */
  public Stream<Figure> allFigures() {
    return figures.stream()
        .flatMap(figure -> Stream.concat(Stream.of(figure), figure.children().stream()));
  }

  public Stream<Route> allRoutes() {
    return Stream.concat(
        routes.stream(), figures.stream().flatMap(figure -> figure.routes().stream()));
  }

  public Stream<Text> allTexts() {
    return Stream.of(
            texts.stream(),
            allFigures().flatMap(figure -> figure.texts().stream()),
            allRoutes().flatMap(route -> Stream.ofNullable(route.label())))
        .flatMap(Function.identity());
  }

  /** What lies behind a sequence's messages. */
  public record Guide(Kind kind, Rect bounds) {
    /** A tag is the ground under a frame's heading. */
    public enum Kind {
      LIFELINE,
      FRAME,
      DIVIDER,
      TAG
    }
  }

  /** Where the legend draws a colour or a kind of arrow. */
  public record Sample(Diagram.Key key, Rect bounds) {}
}
