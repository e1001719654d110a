package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.format.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.format.svg.SvgWriter;
import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The diagrams, as a page shows them. */
record DiagramGallery(Map<String, Scene> scenes, OutputOptions edition, boolean hasEditor) {
  /**
   * A list, since a template shows a figure for each element; empty when the diagram was not drawn.
   */
  List<TemplateData> named(String name, String pathToRoot) {
    return Stream.ofNullable(scenes.get(name)).map(scene -> figure(scene, pathToRoot)).toList();
  }

  List<TemplateData> where(Predicate<Diagram> isWanted, String pathToRoot) {
    return where(isWanted, scenes.size(), pathToRoot);
  }

  List<TemplateData> where(Predicate<Diagram> isWanted, int most, String pathToRoot) {
    return scenes.values().stream()
        .filter(scene -> isWanted.test(scene.diagram()))
        .limit(most)
        .map(scene -> figure(scene, pathToRoot))
        .toList();
  }

  /** A diagram without files of its own carries its Mermaid with it. */
  TemplateData any(Diagram diagram, String pathToRoot) {
    Scene drawn = scenes.get(diagram.name());
    if (drawn != null) {
      return figure(drawn, pathToRoot);
    }
    Scene scene = DiagramLayout.compose(diagram, edition.look().direction());
    String mermaid =
        "data:text/plain;charset=utf-8;base64,"
            + Base64.getEncoder().encodeToString(new MermaidWriter().write(scene, edition.look()));
    return figure(scene, pathToRoot)
        .with("unsaved", true)
        .with("editor", "")
        .with("downloads", List.of(download(diagram.name(), OutputFormat.MERMAID, mermaid)));
  }

  private TemplateData figure(Scene scene, String pathToRoot) {
    String name = scene.diagram().name();
    return new TemplateData()
        .with("svg", SvgWriter.inline(scene, edition.look().theme(), pathToRoot))
        .with("diagramName", name)
        .with("title", scene.diagram().title())
        // Below this width the smallest text is under 9 px.
        .with("leastWidth", Math.round(scene.width() * 0.75))
        .with("unsaved", false)
        .with("editor", hasEditor ? pathToRoot + OutputPaths.EDITOR + "#" + name : "")
        .withEach(
            "downloads",
            edition.formats(),
            format -> download(name, format, pathToRoot + OutputPaths.diagram(name, format)));
  }

  private static TemplateData download(String name, OutputFormat format, String address) {
    return new TemplateData()
        .with("format", format.title)
        .with("address", address)
        .with("fileName", name + "." + format.extension);
  }
}
