package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.layout.Composer;
import dev.code2diagram.internal.emitters.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.svg.SvgWriter;
import dev.code2diagram.internal.emitters.view.Links;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The diagrams, as a page shows them. */
record Gallery(Map<String, Scene> scenes, Edition edition, boolean hasEditor) {
  /**
   * A list, since a template shows a figure for each element; empty when the diagram was not drawn.
   */
  List<Data> named(String name, String pathToRoot) {
    return Stream.ofNullable(scenes.get(name)).map(scene -> figure(scene, pathToRoot)).toList();
  }

  List<Data> where(Predicate<Diagram> isWanted, String pathToRoot) {
    return where(isWanted, scenes.size(), pathToRoot);
  }

  List<Data> where(Predicate<Diagram> isWanted, int most, String pathToRoot) {
    return scenes.values().stream()
        .filter(scene -> isWanted.test(scene.diagram()))
        .limit(most)
        .map(scene -> figure(scene, pathToRoot))
        .toList();
  }

  /** A diagram without files of its own carries its Mermaid with it. */
  Data any(Diagram diagram, String pathToRoot) {
    Scene drawn = scenes.get(diagram.name());
    if (drawn != null) {
      return figure(drawn, pathToRoot);
    }
    Scene scene = Composer.compose(diagram, edition.look().direction());
    String mermaid =
        "data:text/plain;charset=utf-8;base64,"
            + Base64.getEncoder().encodeToString(new MermaidWriter().write(scene, edition.look()));
    return figure(scene, pathToRoot)
        .with("unsaved", true)
        .with("editor", "")
        .with("downloads", List.of(download(diagram.name(), Format.MERMAID, mermaid)));
  }

  private Data figure(Scene scene, String pathToRoot) {
    String name = scene.diagram().name();
    return new Data()
        .with("svg", SvgWriter.inline(scene, edition.look().theme(), pathToRoot))
        .with("diagramName", name)
        .with("title", scene.diagram().title())
        // Below this width the smallest text is under 9 px.
        .with("leastWidth", Math.round(scene.width() * 0.75))
        .with("unsaved", false)
        .with("editor", hasEditor ? pathToRoot + Links.EDITOR + "#" + name : "")
        .withEach(
            "downloads",
            edition.formats(),
            format -> download(name, format, pathToRoot + Links.diagram(name, format)));
  }

  private static Data download(String name, Format format, String address) {
    return new Data()
        .with("format", format.title)
        .with("address", address)
        .with("fileName", name + "." + format.extension);
  }
}
