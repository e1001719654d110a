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
 * Sizes the boxes of a diagram that someone wrote: in any shape, with an icon, and with no word cut
 * off.
 */
record AuthoredBoxSizer(LayoutConstraints placement, double widest, double zoom) {
  static final double USUAL_WIDTH = 210;
  private static final double ICON = 30;
  private static final double LARGEST_PICTURE = 96;
  private static final double DOT = 20;
  private static final double SMALLEST_ZOOM = 0.7;

  /** Of the size that its author gave it, or else that its text needs. At the origin. */
  PlacedNode of(Box box) {
    LayoutConstraints.Spot spot = placement.of(box);
    double own = Math.max(zoom, spot.fontSize() / Font.BOX.size());
    if (isFreeText(box)) {
      return natural(
          box,
          1.3 * spot.width() + 24,
          Math.max(SMALLEST_ZOOM, 0.95 * spot.fontSize() / Font.BOX.size()));
    }
    if (spot.width() == 0) {
      return natural(box, widest * own, own);
    }
    var bounds = new Rect(0, 0, spot.width(), spot.height());
    while (own > SMALLEST_ZOOM && !fits(box, bounds, own)) {
      own -= 1.0 / Font.BOX.size();
    }
    // The text takes no padding where it would not fit with it.
    double needed = content(box, room(box, bounds.width()), own).bottom() + 10;
    return filling(
        box,
        new Rect(
            0,
            0,
            bounds.width(),
            Math.max(
                bounds.height(),
                isPicture(box) || box.style() == Box.Style.DOT
                    ? 0
                    : Math.ceil(needed / share(box)))),
        own);
  }

  /**
   * Rectangles that lie together get one size where that wastes little, which calms the picture.
   */
  List<PlacedNode> alike(List<Box> boxes) {
    List<PlacedNode> own = boxes.stream().map(this::of).toList();
    Predicate<PlacedNode> isPliable =
        figure ->
            figure.node() instanceof Box box
                && share(box) == 1
                && placement.of(box).width() == 0
                && !EnumSet.of(Box.Style.CLASS, Box.Style.TEXT, Box.Style.DOT)
                    .contains(box.style());
    List<Rect> sizes = own.stream().filter(isPliable).map(PlacedNode::bounds).toList();
    return own.stream()
        .map(
            figure -> {
              Rect size = figure.bounds();
              return !isPliable.test(figure)
                  ? figure
                  : filling(
                      (Box) figure.node(),
                      new Rect(
                          0,
                          0,
                          sizes.stream()
                              .mapToDouble(Rect::width)
                              .filter(width -> width <= 1.3 * size.width())
                              .max()
                              .orElseThrow(),
                          sizes.stream()
                              .mapToDouble(Rect::height)
                              .filter(height -> height <= size.height() + 18)
                              .max()
                              .orElseThrow()),
                      zoom);
            })
        .toList();
  }

  /** Text that someone placed, which has no size but that of its letters. */
  boolean isFreeText(Box box) {
    return box.style() == Box.Style.TEXT
        && box.dress().icon() == null
        && placement.of(box).fontSize() > 0;
  }

  /** The text must fit. */
  PlacedNode filling(Box box, Rect bounds, double scale) {
    if (box.style() == Box.Style.DOT) {
      return new PlacedNode(box, bounds, List.of(), List.of(), List.of(), List.of());
    }
    double room = room(box, bounds.width());
    List<Double> rules = new ArrayList<>();
    TextColumn column = content(box, room, scale, rules);
    double top =
        box.style() == Box.Style.CLASS
            ? 9
            : Math.floor((bounds.height() - column.bottom()) / 2)
                + (box.style() == Box.Style.STORE ? 3 : 0);
    Icon icon = box.dress().icon();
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
        rules.stream().map(rule -> rule + offset.y()).toList(),
        List.of(),
        List.of(),
        icon == null ? null : icon.within(iconRoom));
  }

  private PlacedNode natural(Box box, double limit, double scale) {
    if (box.style() == Box.Style.DOT) {
      return filling(box, new Rect(0, 0, DOT, DOT), scale);
    }
    // A round or pointed shape grows twice as fast as its text, so that is kept squarer.
    double room =
        box.style() == Box.Style.CLASS
            ? 3 * limit
            : share(box) < 1 ? limit * 0.55 : limit - 2 * padding(box);
    TextColumn column = content(box, room, scale);
    for (double wider = room * 1.25;
        column.bottom() > 1.2 * column.usedWidth() && wider < 3 * room;
        wider *= 1.25) {
      column = content(box, wider, scale);
    }
    Icon icon = box.dress().icon();
    double used =
        Math.max(
            column.usedWidth(),
            icon == null ? 0 : icon.within(new Rect(0, 0, room, iconHeight(box, scale))).width());
    boolean isText = box.style() == Box.Style.TEXT;
    double width =
        Math.max(
            isText ? 12 : Math.min(limit, 112 * scale), (used + 2 * padding(box) + 1) / share(box));
    double margins =
        isText
            ? 12
            : box.style() == Box.Style.CLASS
                ? 12
                : share(box) < 1 ? 14 : box.style() == Box.Style.STORE ? 32 : 24;
    double height =
        Math.max(
            (column.bottom() + margins) / share(box),
            share(box) < 1 ? width / 2.4 : isText ? 0 : 44);
    return filling(box, new Rect(0, 0, 2 * Math.ceil(width / 2), 2 * Math.ceil(height / 2)), scale);
  }

  private static boolean fits(Box box, Rect bounds, double scale) {
    double room = room(box, bounds.width());
    return content(box, room, scale).bottom() + 10
            <= bounds.height() * share(box) + (isPicture(box) ? iconHeight(box, scale) - 12 : 0)
        && Stream.of(box.title().split("\\s+", -1))
            .allMatch(
                word ->
                    word.length() > 14 || TextMetrics.width(word, Font.BOX.times(scale)) <= room);
  }

  private static TextColumn content(Box box, double room, double scale) {
    return content(box, room, scale, new ArrayList<>());
  }

  /** Adds the heights of the lines between compartments to the list. */
  private static TextColumn content(Box box, double room, double scale, List<Double> rules) {
    boolean isClass = box.style() == Box.Style.CLASS;
    boolean isPlain =
        box.dress().plain()
            || (box.style() == Box.Style.TEXT
                && box.accent() == null
                && box.dress().colour().isEmpty());
    boolean isProse =
        box.style() == Box.Style.NOTE
            || box.title().length() > 80
            || (box.style() == Box.Style.TEXT && !isPicture(box) && scale < 1.7);
    Font title = isProse ? new Font(Font.BOX.size(), false, Font.BOX.lineHeight()) : Font.BOX;
    Font small = Font.SMALL.times(scale);
    boolean hasWords = !(box.title() + box.subtitle()).isBlank();
    TextColumn column =
        new TextColumn(
                0,
                box.dress().icon() == null ? 0 : iconHeight(box, scale) + (hasWords ? 6 : 0),
                room)
            .add(
                box.title(),
                title.times(scale),
                isPlain || (isProse && box.style() != Box.Style.TEXT)
                    ? TextBlock.Tone.INK
                    : TextBlock.Tone.ACCENT,
                true,
                TextColumn.WHOLE)
            .add(
                isClass && box.subtitle().matches("\\S+( \\S+)?")
                    ? "«" + box.subtitle() + "»"
                    : box.subtitle(),
                small,
                TextBlock.Tone.MUTED,
                true,
                TextColumn.WHOLE)
            .add(box.detail(), small, TextBlock.Tone.MUTED, true, TextColumn.WHOLE)
            .gap(isClass ? 8 : 0);
    for (List<Box.Row> compartment : box.compartments()) {
      rules.add(column.bottom());
      column
          .gap(compartment.isEmpty() ? 0 : 6)
          .add(
              compartment.stream().map(Box.Row::text).collect(Collectors.joining("\n")),
              small,
              TextBlock.Tone.INK,
              false,
              TextColumn.WHOLE)
          .gap(7);
    }
    return column;
  }

  private static boolean isPicture(Box box) {
    return box.style() == Box.Style.TEXT && box.dress().icon() != null;
  }

  private static double iconHeight(Box box, double scale) {
    Icon icon = box.dress().icon();
    return icon == null
        ? 0
        : scale
            * (!icon.name().isEmpty()
                ? (isPicture(box) ? 1.5 * ICON : ICON)
                : isPicture(box) ? LARGEST_PICTURE : 1.6 * ICON);
  }

  private static double room(Box box, double width) {
    return Math.max(8, width * share(box) - 2 * padding(box));
  }

  /** Of its width and height, what text can use. Excalidraw reckons the same. */
  private static double share(Box box) {
    return box.style() == Box.Style.DIAMOND ? 0.5 : box.style() == Box.Style.ELLIPSE ? 0.707 : 1;
  }

  private static double padding(Box box) {
    return switch (box.style()) {
      case ELLIPSE, DIAMOND, TEXT -> 6;
      case DECISION, TERMINAL, PARALLELOGRAM, TRAPEZOID -> 18;
      default -> 12;
    };
  }
}
