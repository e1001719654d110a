package dev.code2diagram.internal.emitters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Properties of the diagrams and files that hold for any codebase, however dense or oddly named.
 */
class RandomCodebaseOutputTest {
  @Property(tries = 25, seed = "20261220")
  void everyPackageCanBeReachedByClicksFromItsDomain(@ForAll long seed) {
    var index = new CodebaseIndex(RandomCodebase.of(new Random(seed)));
    Map<String, Diagram> byName =
        views(index).stream().collect(Collectors.toMap(Diagram::name, diagram -> diagram));
    for (Domain domain : index.codebase().domains()) {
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
          index.typesOf(domain).stream()
              .filter(
                  type ->
                      reached.contains(index.typePages().linkToPackage(type.packageName()))
                          || reached.contains(index.linkTo(type)))
              .map(CodeType::packageName)
              .collect(Collectors.toSet());
      assertThat(index.typesOf(domain)).allMatch(type -> packages.contains(type.packageName()));
    }
  }

  @Property(tries = 8, seed = "20261220")
  void everyFileOfAnyCodebaseIsValid(
      @ForAll long seed, @ForAll Theme theme, @ForAll DiagramStyle.Stroke stroke) throws Exception {
    var options =
        new OutputOptions(
            new DiagramStyle(theme, stroke, DiagramStyle.Direction.AUTO, 1, ""),
            List.of(OutputFormat.SVG, OutputFormat.EXCALIDRAW, OutputFormat.CANVAS),
            "");
    var xml = javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var json = new com.fasterxml.jackson.databind.ObjectMapper();
    for (var file :
        new Emitters(options)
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

  @Property(tries = 25, seed = "20261220")
  void foldingModulesNeverInventsACycle(@ForAll long seed) {
    assertThat(views(new CodebaseIndex(RandomCodebase.of(new Random(seed)))))
        .filteredOn(diagram -> diagram.name().equals(OutputPaths.MODULES))
        .flatExtracting(Diagram::arrows)
        .noneMatch(arrow -> arrow.kind() == Arrow.Kind.AGAINST_FLOW);
  }

  private static List<Diagram> views(CodebaseIndex index) {
    return Views.all(index).stream().flatMap(view -> view.get().stream()).toList();
  }
}
