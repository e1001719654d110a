package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Theme;
import dev.code2diagram.internal.reader.draft.Draft;
import dev.code2diagram.internal.reader.draft.Icons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of the commands that draw what someone wrote. */
final class DraftFlags {
  @Option(
      names = "--relayout",
      description = "Lay a diagram file out afresh, in place of keeping its positions.")
  boolean relayout;

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "An .excalidrawlib whose items a graph may name as icons. Repeatable.")
  List<Path> libraries = new ArrayList<>();

  /** The options go over what the input says. An empty title leaves its own. */
  Rendering read(byte[] input, String name, String title, LookFlags flags) {
    Look look = flags.over(new Edition(Look.of(Theme.SLATE), List.of(), ""), List.of()).look();
    var icons = new Icons();
    libraries.forEach(library -> Rendering.addLibrary(library, icons));
    Draft draft = Rendering.read(input, name, icons);
    draft.title = title.isEmpty() ? draft.title : title;
    draft.way = flags.direction == null ? draft.way : Diagram.Way.valueOf(look.direction().name());
    if (relayout) {
      draft.forgetPlaces();
    } else if (flags.direction != null
        && draft.items().stream().anyMatch(item -> item.bounds() != null)) {
      draft.warnings.add(
          name + " keeps its positions; add --relayout for --direction to move them");
    }
    return new Rendering(draft, look);
  }
}
