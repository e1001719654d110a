package dev.code2diagram.internal.emitters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.layout.Composer;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Views;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReadabilityTest {
  @Property(tries = 25, seed = "20261220")
  void everyDiagramOfAnyCodebaseIsReadable(@ForAll long seed) {
    for (Diagram diagram : Views.all(new Atlas(RandomCodebase.of(new Random(seed))))) {
      Scene scene = Composer.compose(diagram, Look.Direction.AUTO);
      long boxes =
          diagram.nodes().stream()
              .mapToLong(node -> node instanceof Zone zone ? zone.boxes().size() : 1)
              .sum();
      assertThat(boxes).as(diagram.name()).isBetween(1L, 25L);
      assertThat(Font.SMALL.size * 1400 / scene.width())
          .as("smallest text of %s", diagram.name())
          .isGreaterThanOrEqualTo(9);
      assertTidy(
          diagram.name(),
          scene.figures(),
          scene.routes(),
          new Rect(0, 0, scene.width(), scene.height()));
    }
  }

  @Property(tries = 25, seed = "20261220")
  void foldingModulesNeverInventsACycle(@ForAll long seed) {
    assertThat(Views.all(new Atlas(RandomCodebase.of(new Random(seed)))))
        .filteredOn(diagram -> diagram.name().equals(Links.MODULES))
        .flatExtracting(Diagram::arrows)
        .noneMatch(arrow -> arrow.kind() == Arrow.Kind.AGAINST_FLOW);
  }

  private static void assertTidy(String name, List<Figure> figures, List<Route> routes, Rect room) {
    Map<String, Rect> bounds = new HashMap<>();
    for (Figure figure : figures) {
      assertThat(bounds.values()).as("overlaps in %s", name).noneMatch(figure.bounds()::overlaps);
      assertThat(bounds.put(figure.node().id(), figure.bounds())).isNull();
      assertThat(inside(room, figure.bounds()))
          .as("%s within its room in %s", figure.node().id(), name)
          .isTrue();
      assertThat(figure.texts()).allMatch(text -> inside(figure.bounds(), text.bounds()));
      assertTidy(name, figure.children(), figure.routes(), figure.bounds());
    }
    for (Route route : routes) {
      assertThat(route.segments())
          .as("steps in %s", name)
          .allMatch(step -> step.width() == 0 || step.height() == 0)
          .noneMatch(
              step -> bounds.values().stream().anyMatch(box -> box.grown(-1.5).overlaps(step)));
      assertThat(bounds.get(route.arrow().from()).grown(1.5).overlaps(route.segments().get(0)))
          .as("start in %s", name)
          .isTrue();
      assertThat(
              bounds
                  .get(route.arrow().to())
                  .grown(1.5)
                  .overlaps(route.segments().get(route.points().size() - 2)))
          .as("end in %s", name)
          .isTrue();
    }
  }

  private static boolean inside(Rect outer, Rect inner) {
    return inner.x() >= outer.x()
        && inner.y() >= outer.y()
        && inner.right() <= outer.right()
        && inner.bottom() <= outer.bottom();
  }
}
