package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.List;

/** What surrounds a drawing: the title and subtitle above, the legend and caption below. */
final class Page {
  private static final double MARGIN = 32;
  private static final double NARROWEST = 520;
  private static final double LINE_SAMPLE = 32;
  private static final double COLOUR_SAMPLE = 14;
  private static final double LEGEND_ROW = 24;

  private Page() {}

  static Scene around(Block drawing, Diagram diagram) {
    return around(drawing, diagram, List.of(), List.of());
  }

  /** With texts and guides that belong to the drawing. */
  static Scene around(Block drawing, Diagram diagram, List<Text> own, List<Scene.Guide> guides) {
    double width = Math.max(NARROWEST, drawing.width());
    TextColumn heading =
        new TextColumn(MARGIN, MARGIN - 6, width)
            .add(diagram.title(), Font.TITLE, Text.Tone.INK, false, 2)
            .gap(2)
            .add(diagram.subtitle(), Font.BODY, Text.Tone.MUTED, false, 2)
            .gap(24);
    var offset = new Point(MARGIN + Math.floor((width - drawing.width()) / 2), heading.bottom());
    Block placed = drawing.moved(offset);

    List<Text> texts = new ArrayList<>(heading.texts());
    own.forEach(text -> texts.add(text.moved(offset)));
    List<Scene.Sample> samples = new ArrayList<>();
    double x = MARGIN;
    double y = heading.bottom() + drawing.height() + 26;
    for (Diagram.Key key : diagram.legend()) {
      double sample = key instanceof Diagram.Key.Line ? LINE_SAMPLE : COLOUR_SAMPLE;
      if (x > MARGIN
          && x + sample + 8 + TextMetrics.width(key.meaning(), Font.SMALL) > MARGIN + width) {
        x = MARGIN;
        y += LEGEND_ROW;
      }
      samples.add(new Scene.Sample(key, new Rect(x, y + 1, sample, COLOUR_SAMPLE)));
      texts.addAll(
          new TextColumn(x + sample + 8, y, width - sample - 8)
              .add(key.meaning(), Font.SMALL, Text.Tone.MUTED, false, 1)
              .texts());
      x = texts.get(texts.size() - 1).bounds().right() + 20;
    }
    TextColumn caption =
        new TextColumn(MARGIN, samples.isEmpty() ? y : y + LEGEND_ROW, width)
            .add(diagram.caption(), Font.SMALL, Text.Tone.MUTED, false, 3);
    texts.addAll(caption.texts());
    return new Scene(
        diagram,
        width + 2 * MARGIN,
        caption.bottom() + (diagram.caption().isEmpty() ? 12 : MARGIN - 10),
        placed.figures(),
        placed.routes(),
        texts,
        samples,
        guides.stream()
            .map(guide -> new Scene.Guide(guide.kind(), guide.bounds().moved(offset)))
            .toList());
  }
}
