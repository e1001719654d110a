package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import java.util.ArrayList;
import java.util.List;

/** What surrounds a drawing: the title and subtitle above, the legend and caption below. */
final class PageFrame {
  private static final double MARGIN = 32;
  private static final double NARROWEST = 520;
  private static final double LINE_SAMPLE = 32;
  private static final double COLOUR_SAMPLE = 14;
  private static final double LEGEND_ROW = 24;

  private final Diagram diagram;
  private final double zoom;
  private final List<Scene.Wording> wordings = new ArrayList<>();
  private final List<Scene.Sample> samples = new ArrayList<>();

  /** Its own texts are larger by the zoom. */
  PageFrame(Diagram diagram, double zoom) {
    this.diagram = diagram;
    this.zoom = zoom;
  }

  /** The drawing moves onto the page. */
  static Scene around(LayoutBlock drawing, Diagram diagram) {
    return around(drawing, diagram, List.of(), List.of());
  }

  /** With the headings and guides of a sequence. */
  static Scene around(
      LayoutBlock drawing, Diagram diagram, List<TextBlock> sections, List<Scene.Guide> guides) {
    var page = new PageFrame(diagram, 1);
    Rect area =
        diagram.authored()
            ? drawing.extent(guides.stream().map(Scene.Guide::bounds))
            : new Rect(0, 0, drawing.width(), drawing.height());
    double width = page.widthFor(area);
    double top = page.heading(new Point(0, 0), width);
    Point offset =
        new Point(MARGIN + Math.floor((width - area.width()) / 2), top).minus(area.corner());
    LayoutBlock placed = drawing.moved(offset);
    sections.forEach(
        text ->
            page.wordings.add(new Scene.Wording(Scene.Wording.Role.SECTION, text.moved(offset))));
    double bottom = page.footing(MARGIN, top + area.height(), width);
    return new Scene(
        diagram,
        new Rect(0, 0, width + 2 * MARGIN, bottom),
        placed.figures(),
        placed.routes(),
        page.wordings,
        page.samples,
        guides.stream()
            .map(guide -> new Scene.Guide(guide.kind(), guide.bounds().moved(offset)))
            .toList(),
        List.of(),
        false);
  }

  /** The drawing stays where it is. */
  Scene under(LayoutBlock drawing, List<Stroke> strokes) {
    Rect area = drawing.extent(strokes.stream().map(stroke -> Rect.around(stroke.points())));
    double width = widthFor(area);
    var corner =
        new Point(
            area.x() - MARGIN,
            area.y() - new PageFrame(diagram, zoom).heading(new Point(0, 0), width));
    heading(corner, width);
    double bottom = footing(area.x(), area.bottom(), width);
    return new Scene(
        diagram,
        Rect.spanning(corner, new Point(area.x() + width + MARGIN, bottom)),
        drawing.figures(),
        drawing.routes(),
        wordings,
        samples,
        List.of(),
        strokes,
        true);
  }

  private double widthFor(Rect drawing) {
    boolean isBare =
        (diagram.title() + diagram.subtitle() + diagram.caption()).isBlank()
            && diagram.legend().isEmpty();
    return Math.max(isBare ? 0 : NARROWEST, drawing.width());
  }

  /** Returns where the drawing starts. */
  private double heading(Point corner, double width) {
    double left = corner.x() + MARGIN;
    double y =
        write(
            Scene.Wording.Role.TITLE,
            diagram.title(),
            new TextColumn(left, corner.y() + MARGIN - 6, width),
            Font.TITLE,
            2);
    y =
        write(
            Scene.Wording.Role.SUBTITLE,
            diagram.subtitle(),
            new TextColumn(left, y + 2, width),
            Font.BODY,
            2);
    return wordings.isEmpty() ? corner.y() + MARGIN : y + 24;
  }

  /** Returns where the page ends. */
  private double footing(double left, double top, double width) {
    double x = left;
    double y = top + 26;
    for (Diagram.Key key : diagram.legend()) {
      double sample = key instanceof Diagram.Key.Line ? LINE_SAMPLE : COLOUR_SAMPLE;
      double needed = sample + 8 + TextMetrics.width(key.meaning(), Font.SMALL.times(zoom));
      if (x > left && x + needed > left + width) {
        x = left;
        y += LEGEND_ROW * zoom;
      }
      samples.add(new Scene.Sample(key, new Rect(x, y + 8 * zoom - 7, sample, COLOUR_SAMPLE)));
      write(
          Scene.Wording.Role.LEGEND,
          key.meaning(),
          new TextColumn(x + sample + 8, y, width - sample - 8),
          Font.SMALL,
          1);
      x += needed + 20;
    }
    double bottom =
        write(
            Scene.Wording.Role.CAPTION,
            diagram.caption(),
            new TextColumn(left, samples.isEmpty() ? y : y + LEGEND_ROW * zoom, width),
            Font.SMALL,
            3);
    return bottom + (diagram.caption().isEmpty() ? 12 : MARGIN - 10);
  }

  private double write(
      Scene.Wording.Role role, String content, TextColumn column, Font font, int mostLines) {
    boolean isWhole = diagram.authored() && role != Scene.Wording.Role.LEGEND;
    column
        .add(
            content,
            font.times(zoom),
            role == Scene.Wording.Role.TITLE ? TextBlock.Tone.INK : TextBlock.Tone.MUTED,
            false,
            isWhole ? TextColumn.WHOLE : mostLines)
        .texts()
        .forEach(text -> wordings.add(new Scene.Wording(role, text)));
    return column.bottom();
  }
}
