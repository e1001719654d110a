package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.svg.SvgWriter;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The diagrams and source files, as a page shows and links them. */
record Gallery(Map<String, Scene> scenes, Edition edition) {
  /**
   * A list, since a template shows a figure for each element; empty when the diagram was not drawn.
   */
  List<Data> named(String name, String pathToRoot) {
    return Stream.ofNullable(scenes.get(name)).map(scene -> figure(scene, pathToRoot)).toList();
  }

  List<Data> where(Predicate<Diagram> isWanted, String pathToRoot) {
    return scenes.values().stream()
        .filter(scene -> isWanted.test(scene.diagram()))
        .map(scene -> figure(scene, pathToRoot))
        .toList();
  }

  Data type(CodeType type, Domain domain) {
    return new Data()
        .with("name", type.name())
        .with("href", Links.type(domain, type))
        .with("anchor", Links.typeAnchor(type))
        .with("job", Phrases.job(type))
        .with("summary", type.summary())
        .with("file", type.file() + ":" + type.line())
        .with("source", edition.linkTo(type.file(), type.line()));
  }

  /** For the template {@code places}. */
  Data place(String file, int line) {
    return new Data()
        .with("file", file)
        .with("place", file.substring(file.lastIndexOf('/') + 1) + ":" + line)
        .with("source", edition.linkTo(file, line));
  }

  private Data figure(Scene scene, String pathToRoot) {
    String name = scene.diagram().name();
    return new Data()
        .with("svg", SvgWriter.inline(scene, edition.look().theme(), pathToRoot))
        .with("diagramName", name)
        .with("title", scene.diagram().title())
        // Below this width the smallest text is under 9 px, and the figure scrolls instead.
        .with("leastWidth", Math.round(scene.width() * 0.75))
        .with(
            "downloads",
            edition.formats().stream()
                .map(
                    format ->
                        new Data()
                            .with("format", format.title)
                            .with("download", Links.diagram(name, format)))
                .toList());
  }
}
