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
import java.util.stream.Stream;

/**
 * The last resort when no layout has few enough crossings: leaves out the worst arrows, and says
 * so.
 */
final class EdgePruner {
  private static final int IN_AN_OVERVIEW = 3;
  private static final int IN_A_SELECTION = 6;

  /** Where every arrow is a fact that the reader relies on. */
  private static final int AT_WORST = 15;

  private EdgePruner() {}

  static Scene untangle(Diagram diagram, Function<Diagram, Scene> layout) {
    int allowed =
        switch (diagram.kind()) {
          case GRAPH -> ZoneMapLayout.suits(diagram) ? IN_AN_OVERVIEW : IN_A_SELECTION;
          case DATA_FLOW, CLASSES -> IN_A_SELECTION;
          case ENTITIES, STATES -> AT_WORST;
          case SEQUENCE, MIND_MAP, SWIMLANE, FLOWCHART -> Integer.MAX_VALUE;
        };
    List<Arrow> arrows = new ArrayList<>(diagram.arrows());
    Scene scene = layout.apply(diagram);
    while (LayoutScore.crossings(scene.allRoutes().toList()) > allowed) {
      arrows.remove(worst(scene.allRoutes().toList()));
      int gone = diagram.arrows().size() - arrows.size();
      String note = English.count(gone, "arrow") + " fewer, to avoid crossings";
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
   * The one with the most crossings for its weight. Inheritance, cycles and a box's only arrow go
   * last.
   */
  private static Arrow worst(List<ArrowRoute> routes) {
    ToDoubleFunction<ArrowRoute> harm =
        route -> {
          Arrow arrow = route.arrow();
          List<ArrowRoute> others = routes.stream().filter(other -> !other.equals(route)).toList();
          boolean isSpare =
              !arrow.kind().pointsUp
                  && Stream.of(arrow.from(), arrow.to())
                      .allMatch(
                          end ->
                              others.stream()
                                  .anyMatch(
                                      other ->
                                          other.arrow().from().equals(end)
                                              || other.arrow().to().equals(end)));
          return (LayoutScore.crossings(routes) - LayoutScore.crossings(others))
              * (isSpare ? 1 : 0.01)
              / (1 + 2 * arrow.strength());
        };
    return Collections.max(routes, Comparator.comparingDouble(harm)).arrow();
  }
}
