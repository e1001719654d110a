package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of the commands that draw what someone wrote. */
final class RenderFlags {
  @Option(
      names = "--relayout",
      description = "Lay a diagram file out afresh, in place of keeping its positions.")
  boolean relayout;

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "An .excalidrawlib whose items a graph may name as icons. Repeatable.")
  List<Path> libraries = new ArrayList<>();

  /**
   * Reads a diagram and applies these options, which override the input's own. An empty title keeps
   * the input's title.
   */
  DiagramFileRenderer read(byte[] input, String name, String title, DiagramStyleFlags flags) {
    DiagramStyle diagramStyle =
        flags
            .appliedTo(new OutputOptions(DiagramStyle.of(Theme.SLATE), List.of(), ""), List.of())
            .style();
    var icons = new IconRegistry();
    libraries.forEach(library -> DiagramFileRenderer.addLibrary(library, icons));
    DiagramDraft draft = DiagramFileRenderer.read(input, name, icons);
    draft.title = title.isEmpty() ? draft.title : title;
    draft.way =
        flags.direction == null
            ? draft.way
            : Diagram.FlowDirection.valueOf(diagramStyle.direction().name());
    if (relayout) {
      draft.clearPositions();
    } else if (flags.direction != null
        && draft.items().stream().anyMatch(item -> item.bounds() != null)) {
      draft.warnings.add(
          name + " keeps its positions; add --relayout for --direction to move them");
    }
    return new DiagramFileRenderer(draft, diagramStyle);
  }
}
