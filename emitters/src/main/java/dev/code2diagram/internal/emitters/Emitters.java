package dev.code2diagram.internal.emitters;

import dev.code2diagram.internal.emitters.excalidraw.ExcalidrawWriter;
import dev.code2diagram.internal.emitters.layout.Composer;
import dev.code2diagram.internal.emitters.markdown.ArchitectureMarkdown;
import dev.code2diagram.internal.emitters.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.site.Site;
import dev.code2diagram.internal.emitters.svg.SvgWriter;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Flow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds each diagram once, lays it out once, and hands it to every writer. */
public final class Emitters {
  private static final List<DiagramWriter> WRITERS =
      List.of(new SvgWriter(), new ExcalidrawWriter(), new MermaidWriter());

  private Emitters() {}

  /** The text of every output file but the model, by its path in the output folder. */
  public static SortedMap<String, String> emit(Codebase codebase) {
    var atlas = new Atlas(codebase);
    List<Scene> laidOut = Views.all(atlas).parallelStream().map(Composer::compose).toList();
    Map<String, Scene> scenes = new LinkedHashMap<>();
    SortedMap<String, String> files = new TreeMap<>();
    for (Scene scene : laidOut) {
      scenes.put(scene.diagram().name(), scene);
      WRITERS.forEach(
          writer ->
              files.put(
                  Links.diagram(scene.diagram().name(), writer.extension()), writer.write(scene)));
    }
    files.put("ARCHITECTURE.md", ArchitectureMarkdown.write(atlas, scenes));
    files.putAll(Site.write(atlas, scenes));
    return files;
  }

  /** One flow's sequence diagram in the format that has this extension. */
  public static String sequence(Codebase codebase, Flow flow, String extension) {
    Scene scene = Composer.compose(SequenceView.of(new Atlas(codebase), flow));
    return WRITERS.stream()
        .filter(writer -> writer.extension().equals(extension))
        .findFirst()
        .orElseThrow()
        .write(scene);
  }
}
