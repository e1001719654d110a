package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import java.util.ArrayList;
import java.util.List;

/** Stacks texts from the top down in a column of a given width. */
final class TextColumn {
  /**
   * A line limit that means "no limit": all of the text is kept, and so are its own line breaks.
   */
  static final int ALL_LINES = Integer.MAX_VALUE;

  private final List<TextBlock> texts = new ArrayList<>();
  private final double left;
  private final double width;
  private double y;

  TextColumn(double left, double top, double width) {
    this.left = left;
    this.y = top;
    this.width = width;
  }

  /** Appends text, wrapped to at most {@code mostLines} lines. Empty text takes no room. */
  TextColumn add(String content, Font font, TextBlock.Tone tone, boolean centred, int mostLines) {
    if (mostLines == ALL_LINES) {
      List<String> written =
          content.lines().map(TextMetrics::oneLine).filter(line -> !line.isEmpty()).toList();
      if (!written.isEmpty()) {
        addLines(
            written.stream()
                .flatMap(line -> TextMetrics.wrap(line, font, width, ALL_LINES).stream())
                .toList(),
            String.join("\n", written),
            font,
            tone,
            centred);
      }
      return this;
    }
    List<String> lines = TextMetrics.wrap(content, font, width, mostLines);
    if (!lines.isEmpty()) {
      boolean whole = !lines.get(lines.size() - 1).endsWith("…");
      addLines(
          lines,
          whole ? TextMetrics.oneLine(content) : String.join("\n", lines),
          font,
          tone,
          centred);
    }
    return this;
  }

  /** Appends one line for each row, shortening any row that is too long. */
  void addRows(List<String> rows, Font font) {
    List<String> lines =
        rows.stream().flatMap(row -> TextMetrics.wrap(row, font, width, 1).stream()).toList();
    if (!lines.isEmpty()) {
      addLines(lines, String.join("\n", lines), font, TextBlock.Tone.INK, false);
    }
  }

  TextColumn gap(double height) {
    y += height;
    return this;
  }

  double bottom() {
    return y;
  }

  double usedWidth() {
    return texts.stream().mapToDouble(text -> text.bounds().width()).max().orElse(0);
  }

  List<TextBlock> texts() {
    return List.copyOf(texts);
  }

  private void addLines(
      List<String> lines, String unwrapped, Font font, TextBlock.Tone tone, boolean centred) {
    double used = lines.stream().mapToDouble(line -> TextMetrics.width(line, font)).max().orElse(0);
    var bounds =
        new Rect(
            centred ? left + (width - used) / 2 : left,
            y,
            used,
            (double) lines.size() * font.lineHeight());
    texts.add(new TextBlock(lines, unwrapped, bounds, font, tone, centred));
    y = bounds.bottom();
  }
}
