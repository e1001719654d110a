package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Sizes the boxes of a generated diagram to fit their texts. Each box is returned at the origin.
 */
final class BoxSizer {
  private static final double PADDING = 12;
  private static final double CARD_PADDING = 8;
  private static final double MAX_SHARED_HEIGHT = 90;
  private static final double NARROWEST = 124;
  private static final double WIDEST = 236;
  private static final double WIDEST_CLASS = 310;
  private static final double WIDEST_CODE = 340;
  private static final double WIDEST_DETAIL = 204;

  private BoxSizer() {}

  /**
   * Sizes a group of sibling boxes to one width and height, which makes the picture look tidier.
   * Class boxes keep their own sizes.
   */
  static List<PlacedNode> sizeSiblings(List<Box> boxes) {
    List<Box> plain = boxes.stream().filter(box -> box.style() != Box.Style.CLASS).toList();
    double width = plain.stream().mapToDouble(BoxSizer::wantedWidth).max().orElse(0);
    // One box with a long text must not make all the others tall.
    double height =
        plain.stream()
            .mapToDouble(box -> shape(box, width, 0).bounds().height())
            .filter(own -> own <= MAX_SHARED_HEIGHT)
            .max()
            .orElse(0);
    return boxes.stream()
        .map(box -> box.style() == Box.Style.CLASS ? classShape(box) : shape(box, width, height))
        .toList();
  }

  /**
   * Sizes a flowchart box to the width of its own text, because a line of code reads best unbroken.
   */
  static PlacedNode ofCode(Box box) {
    double text =
        Math.max(
            TextMetrics.width(box.title(), Font.BOX), TextMetrics.width(box.detail(), Font.SMALL));
    return shape(
        box, roundUpToEven(Math.min(WIDEST_CODE, Math.max(NARROWEST, text + 3 * PADDING))), 0);
  }

  static PlacedNode shape(Box box, double width, double leastHeight) {
    return centred(
        box,
        heading(box, width)
            .gap(box.detail().isEmpty() ? 0 : 3)
            .add(box.detail(), Font.SMALL, TextBlock.Tone.MUTED, true, 2),
        width,
        leastHeight);
  }

  /**
   * Sizes a card, which is a compact box. Its detail is appended to its subtitle if both fit on one
   * line.
   */
  static PlacedNode card(Box box, double width, double leastHeight) {
    double room = width - 2 * CARD_PADDING;
    TextColumn column =
        new TextColumn(CARD_PADDING, 9, room)
            .add(title(box), Font.BOX, TextBlock.Tone.INK, true, 2);
    return centred(
        box,
        column.add(
            TextMetrics.width(cardLine(box), Font.SMALL) <= room ? cardLine(box) : box.subtitle(),
            Font.SMALL,
            TextBlock.Tone.MUTED,
            true,
            1),
        width,
        leastHeight);
  }

  static double wantedCardWidth(Box box) {
    return roundUpToEven(
        Math.max(
            NARROWEST,
            Math.max(
                    TextMetrics.width(box.title(), Font.BOX),
                    TextMetrics.width(cardLine(box), Font.SMALL))
                + 2 * CARD_PADDING));
  }

  private static String cardLine(Box box) {
    return box.detail().isEmpty() ? box.subtitle() : box.subtitle() + " · " + box.detail();
  }

  private static PlacedNode centred(Box box, TextColumn column, double width, double leastHeight) {
    double height = Math.max(leastHeight, column.bottom() + 9);
    var centring = new Point(0, Math.floor((height - column.bottom() - 9) / 2));
    return new PlacedNode(
        box,
        new Rect(0, 0, width, height),
        column.texts().stream().map(text -> text.moved(centring)).toList(),
        List.of(),
        List.of(),
        List.of());
  }

  private static String title(Box box) {
    return TextMetrics.oneLine(box.title()).isEmpty() ? "(unnamed)" : box.title();
  }

  static double wantedWidth(Box box) {
    double heading =
        Math.max(
                TextMetrics.width(box.title(), Font.BOX),
                TextMetrics.width(box.subtitle(), Font.SMALL))
            + 2 * PADDING;
    double detail =
        Math.min(WIDEST_DETAIL, TextMetrics.width(box.detail(), Font.SMALL) + 2 * PADDING);
    return roundUpToEven(
        Math.min(
            box.band() || box.style() == Box.Style.CLASS ? WIDEST_CLASS : WIDEST,
            Math.max(NARROWEST, Math.max(heading, detail))));
  }

  private static PlacedNode classShape(Box box) {
    double rows =
        box.compartments().stream()
            .flatMap(List::stream)
            .mapToDouble(row -> TextMetrics.width(row.text(), Font.SMALL))
            .max()
            .orElse(0);
    double width =
        roundUpToEven(Math.max(wantedWidth(box), Math.min(WIDEST_CLASS, rows + 2 * PADDING)));
    TextColumn column = heading(box, width).gap(8);
    List<Double> dividers = new ArrayList<>();
    for (List<Box.Row> compartment : box.compartments()) {
      dividers.add(column.bottom());
      column
          .gap(compartment.isEmpty() ? 0 : 6)
          .addRows(compartment.stream().map(Box.Row::text).toList(), Font.SMALL);
      column.gap(7);
    }
    return new PlacedNode(
        box,
        new Rect(0, 0, width, column.bottom()),
        column.texts(),
        dividers,
        List.of(),
        List.of());
  }

  private static TextColumn heading(Box box, double width) {
    TextBlock.Tone tone =
        box.style() == Box.Style.CARD ? TextBlock.Tone.INK : TextBlock.Tone.ACCENT;
    boolean stereotype = box.style() == Box.Style.CLASS && !box.subtitle().isEmpty();
    return new TextColumn(PADDING, box.style() == Box.Style.STORE ? 14 : 9, width - 2 * PADDING)
        .add(title(box), Font.BOX, tone, true, 3)
        .add(
            stereotype ? "«" + box.subtitle() + "»" : box.subtitle(),
            Font.SMALL,
            box.style() == Box.Style.CARD ? TextBlock.Tone.ACCENT : TextBlock.Tone.MUTED,
            true,
            2);
  }

  /** Rounds a width up to an even number, so that the box's centre lies on a whole pixel. */
  private static double roundUpToEven(double width) {
    return 2 * Math.ceil(width / 2);
  }
}
