package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.geometry.Point;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.List;

/** Sizes zones around what they hold. Each figure lies at the origin. */
final class ZoneShapes {
  static final int MOST_CARDS = 4;

  private static final double WHOLE_PADDING = 14;
  private static final double PADDING = 16;
  private static final double ROOMY_PADDING = 24;
  private static final double CARD_GAP = 10;
  private static final double WIDEST_CARD = 190;
  private static final double WIDEST_HEADING = 420;

  private ZoneShapes() {}

  /** Around a drawing with arrows. */
  static Figure around(Zone zone, Block inside, double leastWidth) {
    double width =
        Math.max(leastWidth, Math.max(inside.width(), headingWidth(zone)) + 2 * ROOMY_PADDING);
    return frame(zone, heading(zone, width, ROOMY_PADDING).gap(16), inside, width, ROOMY_PADDING);
  }

  /** The width at which a zone's cards fit in this many columns. */
  static double widthFor(Zone zone, int columns) {
    int used = Math.min(columns, zone.boxes().size());
    double card =
        Math.min(
            WIDEST_CARD,
            zone.boxes().stream().mapToDouble(BoxShapes::wantedCardWidth).max().orElse(0));
    return Math.max(used * (card + CARD_GAP) - CARD_GAP, headingWidth(zone)) + 2 * PADDING;
  }

  /** Cards in a grid that fills the zone. */
  static Figure ofCards(Zone zone, int columns, double width, double leastHeight) {
    int used = Math.max(1, Math.min(columns, zone.boxes().size()));
    int rows = Math.max(1, (zone.boxes().size() + used - 1) / used);
    TextColumn heading = heading(zone, width, PADDING).gap(zone.boxes().isEmpty() ? -4 : 10);
    double cardWidth = Math.floor((width - 2 * PADDING - (used - 1) * CARD_GAP) / used);
    double cardHeight =
        Math.max(
            (leastHeight - heading.bottom() - PADDING - (rows - 1) * CARD_GAP) / rows,
            zone.boxes().stream()
                .mapToDouble(box -> BoxShapes.card(box, cardWidth, 0).bounds().height())
                .max()
                .orElse(0));
    List<Figure> cards = new ArrayList<>();
    for (Box box : zone.boxes()) {
      int spanned = cards.size() == zone.boxes().size() - 1 ? used - cards.size() % used : 1;
      cards.add(BoxShapes.card(box, spanned * (cardWidth + CARD_GAP) - CARD_GAP, cardHeight));
    }
    return frame(zone, heading, Block.grid(cards, used, CARD_GAP), width, PADDING);
  }

  private static Figure frame(
      Zone zone, TextColumn heading, Block inside, double width, double padding) {
    Block placed =
        inside.moved(new Point(Math.floor((width - inside.width()) / 2), heading.bottom()));
    return new Figure(
        zone,
        new Rect(0, 0, width, heading.bottom() + inside.height() + padding),
        heading.texts(),
        List.of(),
        placed.figures(),
        placed.routes());
  }

  static TextColumn heading(Zone zone, double width, double padding) {
    return new TextColumn(padding, 12, width - 2 * padding)
        .add(zone.title(), Font.ZONE, Text.Tone.ACCENT, false, 2)
        .add(zone.subtitle(), Font.SMALL, Text.Tone.MUTED, false, 2);
  }

  /**
   * A zone that someone wrote, with its heading in the corner, or above it where its contents leave
   * no room.
   */
  static Figure whole(Zone zone, Rect bounds, List<Figure> children, double zoom) {
    TextColumn heading = wholeHeading(zone, Math.max(60, bounds.width() - 2 * WHOLE_PADDING), zoom);
    Rect room =
        new Rect(
            bounds.x() + WHOLE_PADDING, bounds.y() + 12, heading.usedWidth(), heading.bottom());
    boolean fits =
        bounds.contains(room.grown(6))
            && children.stream().map(Figure::bounds).noneMatch(room::overlaps);
    Point corner = fits ? room.corner() : new Point(bounds.x(), bounds.y() - room.height() - 4);
    return new Figure(
        zone,
        bounds,
        heading.texts().stream().map(text -> text.moved(corner)).toList(),
        List.of(),
        children,
        List.of());
  }

  static TextColumn wholeHeading(Zone zone, double width, double zoom) {
    return new TextColumn(0, 0, width)
        .add(zone.title(), Font.ZONE.times(zoom), Text.Tone.ACCENT, false, TextColumn.WHOLE)
        .add(zone.subtitle(), Font.SMALL.times(zoom), Text.Tone.MUTED, false, TextColumn.WHOLE);
  }

  static double headingWidth(Zone zone) {
    return Math.min(
        WIDEST_HEADING,
        Math.max(
            TextMetrics.width(zone.title(), Font.ZONE),
            TextMetrics.width(zone.subtitle(), Font.SMALL)));
  }
}
