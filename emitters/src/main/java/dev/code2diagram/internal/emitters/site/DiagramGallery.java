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

/**
 * Gives pages the laid-out diagrams as figures, each with its inline SVG and its download links.
 */
record DiagramGallery(Map<String, Scene> scenes, OutputOptions output, boolean hasEditor) {
  /** At a smaller scale than this, the smallest text would be under 9 px. */
  private static final double SMALLEST_SCALE = 0.75;

  /**
   * Returns the figure of the diagram with this name, or an empty list if it was not drawn. It is a
   * list because a template shows one figure for each element.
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

  /**
   * Returns the figure of a diagram, laying it out if needed. A diagram that has no files in the
   * output folder offers its Mermaid source as a {@code data:} URL.
   */
  TemplateData any(Diagram diagram, String pathToRoot) {
    Scene drawn = scenes.get(diagram.name());
    if (drawn != null) {
      return figure(drawn, pathToRoot);
    }
    Scene scene = DiagramLayout.compose(diagram, output.style().direction());
    String mermaid =
        "data:text/plain;charset=utf-8;base64,"
            + Base64.getEncoder().encodeToString(new MermaidWriter().write(scene, output.style()));
    return figure(scene, pathToRoot)
        .with("unsaved", true)
        .with("editor", "")
        .with("downloads", List.of(download(diagram.name(), OutputFormat.MERMAID, mermaid)));
  }

  private TemplateData figure(Scene scene, String pathToRoot) {
    String name = scene.diagram().name();
    return new TemplateData()
        .with("svg", SvgWriter.inline(scene, output.style().theme(), pathToRoot))
        .with("diagramName", name)
        .with("title", scene.diagram().title())
        .with("leastWidth", Math.round(scene.width() * SMALLEST_SCALE))
        .with("unsaved", false)
        .with("editor", hasEditor ? pathToRoot + OutputPaths.EDITOR + "#" + name : "")
        .withEach(
            "downloads",
            output.formats(),
            format -> download(name, format, pathToRoot + OutputPaths.diagram(name, format)));
  }

  private static TemplateData download(String name, OutputFormat format, String address) {
    return new TemplateData()
        .with("format", format.title)
        .with("address", address)
        .with("fileName", name + "." + format.extension);
  }
}
