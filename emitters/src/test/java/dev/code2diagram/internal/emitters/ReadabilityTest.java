package dev.code2diagram.internal.emitters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.OnboardingInfo;
import java.io.ByteArrayInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReadabilityTest {
  @Property(tries = 25, seed = "20261220")
  void everyDiagramOfAnyCodebaseIsReadable(
      @ForAll long seed, @ForAll DiagramStyle.Direction direction) {
    for (Diagram diagram : views(new CodebaseIndex(RandomCodebase.of(new Random(seed))))) {
      Scene scene = DiagramLayout.compose(diagram, direction);
      assertThat(scene.allFigures().filter(figure -> figure.node() instanceof Box).count())
          .as(diagram.name())
          .isBetween(1L, 25L);
      assertThat(Font.SMALL.size() * 1400 / scene.width())
          .as("smallest text of %s", diagram.name())
          .isGreaterThanOrEqualTo(9);
      assertThat(crossings(scene.allRoutes().toList()))
          .as("crossings in %s", diagram.name())
          .isLessThanOrEqualTo(
              diagram.name().equals(OutputPaths.OVERVIEW) && scene.figures().size() > 1 ? 3 : 15);
      assertTidy(
          diagram.name(),
          scene.figures(),
          scene.routes(),
          new Rect(0, 0, scene.width(), scene.height()));
    }
  }

  @Property(tries = 25, seed = "20261220")
  void everyPackageIsABoxSomeClicksFromItsDomain(@ForAll long seed) {
    var atlas = new CodebaseIndex(RandomCodebase.of(new Random(seed)));
    Map<String, Diagram> byName =
        views(atlas).stream().collect(Collectors.toMap(Diagram::name, diagram -> diagram));
    for (Domain domain : atlas.codebase().domains()) {
      Set<String> reached = new HashSet<>();
      Deque<String> pending = new ArrayDeque<>(List.of(OutputPaths.domainDiagram(domain)));
      while (!pending.isEmpty()) {
        for (Box box : ((Zone) byName.get(pending.pop()).nodes().get(0)).boxes()) {
          if (reached.add(box.link()) && box.link().startsWith("parts/")) {
            pending.add(box.link().replaceAll("^parts/|\\.html$", ""));
          }
        }
      }
      Set<String> packages =
          atlas.typesOf(domain).stream()
              .filter(
                  type ->
                      reached.contains(atlas.catalogue().linkToPackage(type.packageName()))
                          || reached.contains(atlas.linkTo(type)))
              .map(CodeType::packageName)
              .collect(Collectors.toSet());
      assertThat(atlas.typesOf(domain)).allMatch(type -> packages.contains(type.packageName()));
    }
  }

  @Property(tries = 8, seed = "20261220")
  void everyFileOfAnyCodebaseIsValid(
      @ForAll long seed, @ForAll Theme theme, @ForAll DiagramStyle.Stroke stroke) throws Exception {
    var edition =
        new OutputOptions(
            new DiagramStyle(theme, stroke, DiagramStyle.Direction.AUTO, 1, ""),
            List.of(OutputFormat.SVG, OutputFormat.EXCALIDRAW, OutputFormat.CANVAS),
            "");
    var xml = javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var json = new com.fasterxml.jackson.databind.ObjectMapper();
    for (var file :
        new Emitters(edition)
            .emit(RandomCodebase.of(new Random(seed)), OnboardingInfo.EMPTY, SiteOptions.USUAL)
            .entrySet()) {
      if (file.getKey().endsWith(".svg")) {
        assertThat(
                xml.parse(new ByteArrayInputStream(file.getValue()))
                    .getElementsByTagName("b")
                    .getLength())
            .isZero();
      } else if (file.getKey().endsWith(".canvas")) {
        var canvas = json.readTree(file.getValue());
        assertThat(canvas.findValuesAsText("id"))
            .doesNotHaveDuplicates()
            .containsAll(canvas.findValuesAsText("fromNode"))
            .containsAll(canvas.findValuesAsText("toNode"));
      } else if (file.getKey().endsWith(".excalidraw")) {
        var elements = json.readTree(file.getValue()).path("elements");
        List<String> ids = new ArrayList<>();
        elements.forEach(element -> ids.add(element.path("id").asText()));
        assertThat(ids).doesNotHaveDuplicates().containsAll(elements.findValuesAsText("elementId"));
      }
    }
  }

  private static long crossings(List<ArrowRoute> routes) {
    return routes.stream()
            .mapToLong(
                route ->
                    routes.stream()
                        .filter(other -> !other.equals(route))
                        .flatMap(other -> other.segments().stream())
                        .mapToLong(step -> route.segments().stream().filter(step::overlaps).count())
                        .sum())
            .sum()
        / 2;
  }

  @Property(tries = 25, seed = "20261220")
  void foldingModulesNeverInventsACycle(@ForAll long seed) {
    assertThat(views(new CodebaseIndex(RandomCodebase.of(new Random(seed)))))
        .filteredOn(diagram -> diagram.name().equals(OutputPaths.MODULES))
        .flatExtracting(Diagram::arrows)
        .noneMatch(arrow -> arrow.kind() == Arrow.Kind.AGAINST_FLOW);
  }

  private static void assertTidy(
      String name, List<PlacedNode> figures, List<ArrowRoute> routes, Rect room) {
    Map<String, Rect> bounds = new HashMap<>();
    for (PlacedNode figure : figures) {
      assertThat(bounds.values()).as("overlaps in %s", name).noneMatch(figure.bounds()::overlaps);
      assertThat(bounds.put(figure.node().id(), figure.bounds())).isNull();
      assertThat(inside(room, figure.bounds()))
          .as("%s within its room in %s", figure.node().id(), name)
          .isTrue();
      assertThat(figure.texts()).allMatch(text -> inside(figure.bounds(), text.bounds()));
      assertTidy(name, figure.children(), figure.routes(), figure.bounds());
    }
    for (ArrowRoute route : routes) {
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

  private static List<Diagram> views(CodebaseIndex atlas) {
    return Views.all(atlas).stream().flatMap(view -> view.get().stream()).toList();
  }
}
