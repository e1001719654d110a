package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Removes the arrows that cause the most crossings, as a last resort when no layout has few enough.
 * The diagram's caption says how many were removed.
 */
final class EdgePruner {
  private static final int MAX_CROSSINGS_IN_OVERVIEW = 3;
  private static final int MAX_CROSSINGS_IN_DETAIL = 6;

  /**
   * The crossings allowed in system, entity and state diagrams, where the reader relies on every
   * arrow.
   */
  private static final int MAX_CROSSINGS_WHEN_ARROWS_MATTER = 15;

  /** Discounts the crossings of an arrow that should be kept, so that it is removed last. */
  private static final double ESSENTIAL_ARROW_FACTOR = 0.01;

  private static final double STRENGTH_WEIGHT = 2;

  private EdgePruner() {}

  static Scene layOutWithFewCrossings(Diagram diagram, Function<Diagram, Scene> layout) {
    int allowed =
        switch (diagram.kind()) {
          case GRAPH ->
              ZoneMapLayout.suits(diagram) ? MAX_CROSSINGS_IN_OVERVIEW : MAX_CROSSINGS_IN_DETAIL;
          case DATA_FLOW, CLASSES -> MAX_CROSSINGS_IN_DETAIL;
          case SYSTEM, ENTITIES, STATES -> MAX_CROSSINGS_WHEN_ARROWS_MATTER;
          case SEQUENCE, MIND_MAP, SWIMLANE, FLOWCHART -> Integer.MAX_VALUE;
        };
    List<Arrow> arrows = new ArrayList<>(diagram.arrows());
    Scene scene = layout.apply(diagram);
    while (LayoutScore.crossings(scene.allRoutes().toList()) > allowed) {
      arrows.remove(worst(scene.allRoutes().toList()));
      int removed = diagram.arrows().size() - arrows.size();
      String note = English.count(removed, "arrow") + " fewer, to avoid crossings";
      scene =
          layout.apply(
              new Diagram(
                  diagram.name(),
                  diagram.kind(),
                  diagram.title(),
                  diagram.subtitle(),
                  diagram.caption().isEmpty() ? note : diagram.caption() + " · " + note,
                  diagram.nodes(),
                  arrows,
                  diagram.legend()));
    }
    return scene;
  }

  /**
   * Returns the arrow with the most crossings relative to its strength. Arrows that point upwards
   * (inheritance and cycles) and a box's only arrow are chosen last.
   */
  private static Arrow worst(List<ArrowRoute> routes) {
    ToDoubleFunction<ArrowRoute> harm =
        route -> {
          Arrow arrow = route.arrow();
          List<ArrowRoute> others = routes.stream().filter(other -> !other.equals(route)).toList();
          boolean isDispensable =
              !arrow.kind().pointsUp
                  && anyTouches(others, arrow.from())
                  && anyTouches(others, arrow.to());
          return (LayoutScore.crossings(routes) - LayoutScore.crossings(others))
              * (isDispensable ? 1 : ESSENTIAL_ARROW_FACTOR)
              / (1 + STRENGTH_WEIGHT * arrow.strength());
        };
    return Collections.max(routes, Comparator.comparingDouble(harm)).arrow();
  }

  private static boolean anyTouches(List<ArrowRoute> routes, String nodeId) {
    return routes.stream()
        .map(ArrowRoute::arrow)
        .anyMatch(arrow -> arrow.from().equals(nodeId) || arrow.to().equals(nodeId));
  }
}
