package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sizes the boxes of an authored diagram (one that a user wrote or drew). A box may have any shape
 * and an icon, and its text is never shortened.
 *
 * @param widest the width at which a box's text starts to wrap
 * @param zoom the factor by which text is enlarged
 */
record AuthoredBoxSizer(LayoutConstraints constraints, double widest, double zoom) {
  static final double DEFAULT_WIDTH = 210;
  private static final double ICON_SIZE = 30;
  private static final double LARGEST_PICTURE = 96;
  private static final double DOT_SIZE = 20;
  private static final double SMALLEST_ZOOM = 0.7;

  private static final double MIN_VERTICAL_PADDING = 10;
  private static final double MAX_TEXT_HEIGHT_PER_WIDTH = 1.2;

  /** The factor by which a box may be widened to match a sibling. */
  private static final double MAX_WIDENING_FACTOR = 1.3;

  /** The height that may be added to a box to match a sibling. */
  private static final double MAX_ADDED_HEIGHT = 18;

  /** Text shrinks to keep a word of up to this length on one line; longer words may break. */
  private static final int LONGEST_UNBROKEN_WORD = 14;

  /** A title with more characters than this is set as prose, in the regular weight. */
  private static final int LONGEST_TITLE = 80;

  /** Free text that is enlarged by at least this factor is set as a bold heading. */
  private static final double HEADING_SCALE = 1.7;

  /**
   * Returns the box at the origin, in the size that its author gave it or else the size that its
   * text needs.
   */
  PlacedNode of(Box box) {
    LayoutConstraints.NodeConstraint spot = constraints.of(box);
    double own = Math.max(zoom, spot.fontSize() / Font.BOX.size());
    if (isFreeText(box)) {
      return sizedToText(
          box,
          1.3 * spot.width() + 24,
          Math.max(SMALLEST_ZOOM, 0.95 * spot.fontSize() / Font.BOX.size()));
    }
    if (spot.width() == 0) {
      return sizedToText(box, widest * own, own);
    }
    var bounds = new Rect(0, 0, spot.width(), spot.height());
    while (own > SMALLEST_ZOOM && !fits(box, bounds, own)) {
      own -= 1.0 / Font.BOX.size();
    }
    // The box grows only if its text does not fit even with the least padding.
    double needed =
        content(box, textWidth(box, bounds.width()), own).bottom() + MIN_VERTICAL_PADDING;
    return inBounds(
        box,
        new Rect(
            0,
            0,
            bounds.width(),
            Math.max(
                bounds.height(),
                isPicture(box) || box.style() == Box.Style.DOT
                    ? 0
                    : Math.ceil(needed / usableFraction(box)))),
        own);
  }

  /**
   * Sizes a group of sibling boxes. Rectangles of similar size get the same size, which makes the
   * picture look tidier.
   */
  List<PlacedNode> sizeSiblings(List<Box> boxes) {
    List<PlacedNode> own = boxes.stream().map(this::of).toList();
    Predicate<PlacedNode> isResizable =
        placedNode ->
            placedNode.node() instanceof Box box
                && usableFraction(box) == 1
                && constraints.of(box).width() == 0
                && !EnumSet.of(Box.Style.CLASS, Box.Style.TEXT, Box.Style.DOT)
                    .contains(box.style());
    List<Rect> sizes = own.stream().filter(isResizable).map(PlacedNode::bounds).toList();
    List<PlacedNode> sized = new ArrayList<>();
    for (PlacedNode placedNode : own) {
      sized.add(
          isResizable.test(placedNode)
              ? inBounds((Box) placedNode.node(), largestSimilar(placedNode.bounds(), sizes), zoom)
              : placedNode);
    }
    return sized;
  }

  /**
   * Returns the greatest width and height among the sizes that are not much above the given one.
   */
  private static Rect largestSimilar(Rect size, List<Rect> sizes) {
    double width =
        sizes.stream()
            .mapToDouble(Rect::width)
            .filter(other -> other <= MAX_WIDENING_FACTOR * size.width())
            .max()
            .orElseThrow();
    double height =
        sizes.stream()
            .mapToDouble(Rect::height)
            .filter(other -> other <= size.height() + MAX_ADDED_HEIGHT)
            .max()
            .orElseThrow();
    return new Rect(0, 0, width, height);
  }

  /**
   * Returns whether a box is free-standing text that the author placed, whose size comes from its
   * font alone.
   */
  boolean isFreeText(Box box) {
    return box.style() == Box.Style.TEXT
        && box.nodeStyle().icon() == null
        && constraints.of(box).fontSize() > 0;
  }

  /**
   * Returns the box with its text and icon laid out in the given bounds, which must be large enough
   * for the text.
   */
  PlacedNode inBounds(Box box, Rect bounds, double scale) {
    if (box.style() == Box.Style.DOT) {
      return new PlacedNode(box, bounds, List.of(), List.of(), List.of(), List.of());
    }
    double room = textWidth(box, bounds.width());
    List<Double> dividers = new ArrayList<>();
    TextColumn column = content(box, room, scale, dividers);
    double top =
        box.style() == Box.Style.CLASS
            ? 9
            : Math.floor((bounds.height() - column.bottom()) / 2)
                + (box.style() == Box.Style.STORE ? 3 : 0);
    Icon icon = box.nodeStyle().icon();
    Rect iconRoom = new Rect((bounds.width() - room) / 2, top, room, iconHeight(box, scale));
    if (isPicture(box)) {
      top = bounds.height() - column.bottom() - (column.texts().isEmpty() ? 0 : 5);
      iconRoom =
          new Rect(
              0,
              0,
              bounds.width(),
              Math.max(8, column.texts().isEmpty() ? bounds.height() : top + iconRoom.height()));
    }
    var offset = new Point((bounds.width() - room) / 2, top);
    return new PlacedNode(
        box,
        bounds,
        column.texts().stream().map(text -> text.moved(offset)).toList(),
        dividers.stream().map(rule -> rule + offset.y()).toList(),
        List.of(),
        List.of(),
        icon == null ? null : icon.within(iconRoom));
  }

  private PlacedNode sizedToText(Box box, double limit, double scale) {
    if (box.style() == Box.Style.DOT) {
      return inBounds(box, new Rect(0, 0, DOT_SIZE, DOT_SIZE), scale);
    }
    // A round or pointed shape grows twice as fast as its text, so its text is wrapped earlier.
    double room =
        box.style() == Box.Style.CLASS
            ? 3 * limit
            : usableFraction(box) < 1 ? limit * 0.55 : limit - 2 * padding(box);
    TextColumn column = content(box, room, scale);
    for (double wider = room * 1.25;
        column.bottom() > MAX_TEXT_HEIGHT_PER_WIDTH * column.usedWidth() && wider < 3 * room;
        wider *= 1.25) {
      column = content(box, wider, scale);
    }
    Icon icon = box.nodeStyle().icon();
    double used =
        Math.max(
            column.usedWidth(),
            icon == null ? 0 : icon.within(new Rect(0, 0, room, iconHeight(box, scale))).width());
    boolean isText = box.style() == Box.Style.TEXT;
    double width =
        Math.max(
            isText ? 12 : Math.min(limit, 112 * scale),
            (used + 2 * padding(box) + 1) / usableFraction(box));

    double height =
        Math.max(
            (column.bottom() + verticalMargins(box)) / usableFraction(box),
            usableFraction(box) < 1 ? width / 2.4 : isText ? 0 : 44);
    return inBounds(
        box, new Rect(0, 0, 2 * Math.ceil(width / 2), 2 * Math.ceil(height / 2)), scale);
  }

  private static boolean fits(Box box, Rect bounds, double scale) {
    double room = textWidth(box, bounds.width());
    return content(box, room, scale).bottom() + MIN_VERTICAL_PADDING
            <= bounds.height() * usableFraction(box)
                + (isPicture(box) ? iconHeight(box, scale) - 12 : 0)
        && Stream.of(box.title().split("\\s+", -1))
            .allMatch(
                word ->
                    word.length() > LONGEST_UNBROKEN_WORD
                        || TextMetrics.width(word, Font.BOX.times(scale)) <= room);
  }

  private static TextColumn content(Box box, double room, double scale) {
    return content(box, room, scale, new ArrayList<>());
  }

  /**
   * Lays out a box's texts in a column, and adds the y position of each line between compartments
   * to {@code dividers}.
   */
  private static TextColumn content(Box box, double room, double scale, List<Double> dividers) {
    boolean isClass = box.style() == Box.Style.CLASS;
    boolean isPlain =
        box.nodeStyle().plain()
            || (box.style() == Box.Style.TEXT
                && box.accent() == null
                && box.nodeStyle().colour().isEmpty());
    boolean isProse =
        box.style() == Box.Style.NOTE
            || box.title().length() > LONGEST_TITLE
            || (box.style() == Box.Style.TEXT && !isPicture(box) && scale < HEADING_SCALE);
    Font title = isProse ? new Font(Font.BOX.size(), false, Font.BOX.lineHeight()) : Font.BOX;
    Font small = Font.SMALL.times(scale);
    boolean hasWords = !(box.title() + box.subtitle()).isBlank();
    TextColumn column =
        new TextColumn(
                0,
                box.nodeStyle().icon() == null ? 0 : iconHeight(box, scale) + (hasWords ? 6 : 0),
                room)
            .add(
                box.title(),
                title.times(scale),
                isPlain || (isProse && box.style() != Box.Style.TEXT)
                    ? TextBlock.Tone.INK
                    : TextBlock.Tone.ACCENT,
                true,
                TextColumn.ALL_LINES)
            .add(
                isClass && box.subtitle().matches("\\S+( \\S+)?")
                    ? "«" + box.subtitle() + "»"
                    : box.subtitle(),
                small,
                TextBlock.Tone.MUTED,
                true,
                TextColumn.ALL_LINES)
            .add(box.detail(), small, TextBlock.Tone.MUTED, true, TextColumn.ALL_LINES)
            .gap(isClass ? 8 : 0);
    for (List<Box.Row> compartment : box.compartments()) {
      dividers.add(column.bottom());
      column
          .gap(compartment.isEmpty() ? 0 : 6)
          .add(
              compartment.stream().map(Box.Row::text).collect(Collectors.joining("\n")),
              small,
              TextBlock.Tone.INK,
              false,
              TextColumn.ALL_LINES)
          .gap(7);
    }
    return column;
  }

  private static boolean isPicture(Box box) {
    return box.style() == Box.Style.TEXT && box.nodeStyle().icon() != null;
  }

  private static double iconHeight(Box box, double scale) {
    Icon icon = box.nodeStyle().icon();
    if (icon == null) {
      return 0;
    }
    if (icon.name().isEmpty()) {
      return scale * (isPicture(box) ? LARGEST_PICTURE : 1.6 * ICON_SIZE);
    }
    return scale * (isPicture(box) ? 1.5 * ICON_SIZE : ICON_SIZE);
  }

  private static double textWidth(Box box, double width) {
    return Math.max(8, width * usableFraction(box) - 2 * padding(box));
  }

  /**
   * Returns the fraction of a box's width and height that text can use. Excalidraw uses the same
   * fractions.
   */
  private static double usableFraction(Box box) {
    return box.style() == Box.Style.DIAMOND ? 0.5 : box.style() == Box.Style.ELLIPSE ? 0.707 : 1;
  }

  private static double padding(Box box) {
    return switch (box.style()) {
      case ELLIPSE, DIAMOND, TEXT -> 6;
      case DECISION, TERMINAL, PARALLELOGRAM, TRAPEZOID -> 18;
      default -> 12;
    };
  }

  private static double verticalMargins(Box box) {
    return switch (box.style()) {
      case TEXT, CLASS -> 12;
      case DIAMOND, ELLIPSE -> 14;
      case STORE -> 32;
      default -> 24;
    };
  }
}
