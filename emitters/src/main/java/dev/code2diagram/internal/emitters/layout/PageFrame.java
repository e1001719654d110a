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

/**
 * Puts a drawing on a page, with the title and subtitle above it and the legend and caption below.
 */
final class PageFrame {
  private static final double MARGIN = 32;
  private static final double NARROWEST = 520;
  private static final double LINE_SAMPLE = 32;
  private static final double COLOUR_SAMPLE = 14;
  private static final double LEGEND_ROW = 24;

  private final Diagram diagram;
  private final double zoom;
  private final List<Scene.PageText> pageTexts = new ArrayList<>();
  private final List<Scene.LegendSample> samples = new ArrayList<>();

  /** Creates a frame whose title, legend and caption are enlarged by {@code zoom}. */
  PageFrame(Diagram diagram, double zoom) {
    this.diagram = diagram;
    this.zoom = zoom;
  }

  /** Returns the scene of a page that starts at the origin, with the drawing moved onto it. */
  static Scene around(LayoutBlock drawing, Diagram diagram) {
    return around(drawing, diagram, List.of(), List.of());
  }

  /**
   * Returns the scene of a page for a drawing that also has the section headings and guide lines of
   * a sequence diagram.
   */
  static Scene around(
      LayoutBlock drawing,
      Diagram diagram,
      List<TextBlock> sections,
      List<Scene.SequenceGuide> guides) {
    var page = new PageFrame(diagram, 1);
    Rect area =
        diagram.authored()
            ? drawing.extent(guides.stream().map(Scene.SequenceGuide::bounds))
            : new Rect(0, 0, drawing.width(), drawing.height());
    double width = page.widthFor(area);
    double top = page.addHeader(new Point(0, 0), width);
    Point offset =
        new Point(MARGIN + Math.floor((width - area.width()) / 2), top).minus(area.corner());
    LayoutBlock placed = drawing.moved(offset);
    sections.forEach(
        text ->
            page.pageTexts.add(
                new Scene.PageText(Scene.PageText.Role.SECTION, text.moved(offset))));
    double bottom = page.addFooter(MARGIN, top + area.height(), width);
    return new Scene(
        diagram,
        new Rect(0, 0, width + 2 * MARGIN, bottom),
        placed.placedNodes(),
        placed.routes(),
        page.pageTexts,
        page.samples,
        guides.stream()
            .map(guide -> new Scene.SequenceGuide(guide.kind(), guide.bounds().moved(offset)))
            .toList(),
        List.of(),
        false);
  }

  /** Returns the scene of a page that is fitted around the drawing, which keeps its coordinates. */
  Scene aroundInPlace(LayoutBlock drawing, List<Stroke> strokes) {
    Rect area = drawing.extent(strokes.stream().map(stroke -> Rect.around(stroke.points())));
    double width = widthFor(area);
    var corner =
        new Point(
            area.x() - MARGIN,
            area.y() - new PageFrame(diagram, zoom).addHeader(new Point(0, 0), width));
    addHeader(corner, width);
    double bottom = addFooter(area.x(), area.bottom(), width);
    return new Scene(
        diagram,
        Rect.spanning(corner, new Point(area.x() + width + MARGIN, bottom)),
        drawing.placedNodes(),
        drawing.routes(),
        pageTexts,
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

  /** Adds the title and subtitle, and returns the y position at which the drawing starts. */
  private double addHeader(Point corner, double width) {
    double left = corner.x() + MARGIN;
    double y =
        write(
            Scene.PageText.Role.TITLE,
            diagram.title(),
            new TextColumn(left, corner.y() + MARGIN - 6, width),
            Font.TITLE,
            2);
    y =
        write(
            Scene.PageText.Role.SUBTITLE,
            diagram.subtitle(),
            new TextColumn(left, y + 2, width),
            Font.BODY,
            2);
    return pageTexts.isEmpty() ? corner.y() + MARGIN : y + 24;
  }

  /** Adds the legend and caption, and returns the y position at which the page ends. */
  private double addFooter(double left, double top, double width) {
    double x = left;
    double y = top + 26;
    for (Diagram.LegendEntry key : diagram.legend()) {
      double sample = key instanceof Diagram.LegendEntry.Line ? LINE_SAMPLE : COLOUR_SAMPLE;
      double needed = sample + 8 + TextMetrics.width(key.meaning(), Font.SMALL.times(zoom));
      if (x > left && x + needed > left + width) {
        x = left;
        y += LEGEND_ROW * zoom;
      }
      samples.add(
          new Scene.LegendSample(key, new Rect(x, y + 8 * zoom - 7, sample, COLOUR_SAMPLE)));
      write(
          Scene.PageText.Role.LEGEND,
          key.meaning(),
          new TextColumn(x + sample + 8, y, width - sample - 8),
          Font.SMALL,
          1);
      x += needed + 20;
    }
    double bottom =
        write(
            Scene.PageText.Role.CAPTION,
            diagram.caption(),
            new TextColumn(left, samples.isEmpty() ? y : y + LEGEND_ROW * zoom, width),
            Font.SMALL,
            3);
    return bottom + (diagram.caption().isEmpty() ? 12 : MARGIN - 10);
  }

  private double write(
      Scene.PageText.Role role, String content, TextColumn column, Font font, int mostLines) {
    boolean isWhole = diagram.authored() && role != Scene.PageText.Role.LEGEND;
    column
        .add(
            content,
            font.times(zoom),
            role == Scene.PageText.Role.TITLE ? TextBlock.Tone.INK : TextBlock.Tone.MUTED,
            false,
            isWhole ? TextColumn.ALL_LINES : mostLines)
        .texts()
        .forEach(text -> pageTexts.add(new Scene.PageText(role, text)));
    return column.bottom();
  }
}
