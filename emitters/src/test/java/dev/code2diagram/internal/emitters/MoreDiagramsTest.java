package dev.code2diagram.internal.emitters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import dev.code2diagram.internal.emitters.site.SiteRenderer;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.markdown.MarkdownPages;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.OnboardingInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A new view must not need a page of its own to be seen. */
class MoreDiagramsTest {
  private static final OutputOptions OUTPUT =
      new OutputOptions(
          new DiagramStyle(
              Theme.SLATE, DiagramStyle.Stroke.MIXED, DiagramStyle.Direction.AUTO, 1, ""),
          List.of(OutputFormat.SVG),
          "");

  @Test
  void aDiagramThatNoPagePlacesIsListedUnderMoreDiagrams() {
    var shop = new SampleSystem().type("orders", "Api", "orders").type("stock", "Api", "stock");
    var guide = new OnboardingGuide(new CodebaseIndex(shop.codebase()), OnboardingInfo.EMPTY);
    Map<String, Scene> scenes = new LinkedHashMap<>();
    shop.diagrams().forEach(diagram -> scenes.put(diagram.name(), layOut(diagram)));
    assertThat(new SiteRenderer(guide, scenes, OUTPUT, SiteOptions.USUAL).files())
        .doesNotContainKey(OutputPaths.MORE_DIAGRAMS);

    Box box = Box.of("team", Box.Style.TINTED, "Night shift", "", null, "");
    scenes.put(
        "teams",
        layOut(
            new Diagram(
                "teams",
                Diagram.Kind.GRAPH,
                "Who owns what",
                "",
                "",
                List.of(box),
                List.of(),
                List.of())));

    byte[] page =
        new SiteRenderer(guide, scenes, OUTPUT, SiteOptions.USUAL)
            .files()
            .get(OutputPaths.MORE_DIAGRAMS);
    assertThat(new String(page, UTF_8))
        .contains("Who owns what", "Night shift", "diagrams/teams.svg");
    assertThat(
            MarkdownPages.write(guide, scenes, OUTPUT, SiteOptions.USUAL.repository())
                .get("ARCHITECTURE.md"))
        .containsSubsequence("More diagrams", "Who owns what");
  }

  private static Scene layOut(Diagram diagram) {
    return DiagramLayout.compose(diagram, DiagramStyle.Direction.AUTO);
  }
}
