package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.ArrayList;
import java.util.List;

/**
 * Sizes zones (the titled frames that group boxes) around their contents, and lays out their
 * headings.
 */
final class ZoneSizer {
  static final int MOST_CARDS = 4;

  private static final double AUTHORED_PADDING = 14;
  private static final double PADDING = 16;
  private static final double ROOMY_PADDING = 24;
  private static final double CARD_GAP = 10;
  private static final double WIDEST_CARD = 190;
  private static final double WIDEST_HEADING = 420;

  private ZoneSizer() {}

  /** Returns a zone at the origin, sized around contents that are already laid out. */
  static PlacedNode around(Zone zone, LayoutBlock inside, double leastWidth) {
    double width =
        Math.max(leastWidth, Math.max(inside.width(), headingWidth(zone)) + 2 * ROOMY_PADDING);
    return frame(zone, heading(zone, width, ROOMY_PADDING).gap(16), inside, width, ROOMY_PADDING);
  }

  /** Returns the width that a zone needs for its cards to fit in the given number of columns. */
  static double widthFor(Zone zone, int columns) {
    int used = Math.min(columns, zone.boxes().size());
    double card =
        Math.min(
            WIDEST_CARD,
            zone.boxes().stream().mapToDouble(BoxSizer::wantedCardWidth).max().orElse(0));
    return Math.max(used * (card + CARD_GAP) - CARD_GAP, headingWidth(zone)) + 2 * PADDING;
  }

  /** Returns a zone at the origin, filled by a grid of its cards. */
  static PlacedNode ofCards(Zone zone, int columns, double width, double leastHeight) {
    int used = Math.max(1, Math.min(columns, zone.boxes().size()));
    int rows = Math.max(1, (zone.boxes().size() + used - 1) / used);
    TextColumn heading = heading(zone, width, PADDING).gap(zone.boxes().isEmpty() ? -4 : 10);
    double cardWidth = Math.floor((width - 2 * PADDING - (used - 1) * CARD_GAP) / used);
    double cardHeight =
        Math.max(
            (leastHeight - heading.bottom() - PADDING - (rows - 1) * CARD_GAP) / rows,
            zone.boxes().stream()
                .mapToDouble(box -> BoxSizer.card(box, cardWidth, 0).bounds().height())
                .max()
                .orElse(0));
    List<PlacedNode> cards = new ArrayList<>();
    for (Box box : zone.boxes()) {
      int spanned = cards.size() == zone.boxes().size() - 1 ? used - cards.size() % used : 1;
      cards.add(BoxSizer.card(box, spanned * (cardWidth + CARD_GAP) - CARD_GAP, cardHeight));
    }
    return frame(zone, heading, LayoutBlock.grid(cards, used, CARD_GAP), width, PADDING);
  }

  private static PlacedNode frame(
      Zone zone, TextColumn heading, LayoutBlock inside, double width, double padding) {
    LayoutBlock placed =
        inside.moved(new Point(Math.floor((width - inside.width()) / 2), heading.bottom()));
    return new PlacedNode(
        zone,
        new Rect(0, 0, width, heading.bottom() + inside.height() + padding),
        heading.texts(),
        List.of(),
        placed.placedNodes(),
        placed.routes());
  }

  static TextColumn heading(Zone zone, double width, double padding) {
    return new TextColumn(padding, 12, width - 2 * padding)
        .add(zone.title(), Font.ZONE, TextBlock.Tone.ACCENT, false, 2)
        .add(zone.subtitle(), Font.SMALL, TextBlock.Tone.MUTED, false, 2);
  }

  /**
   * Returns a zone of an authored diagram in the given bounds. Its heading goes in the top left
   * corner, or above the zone if the contents leave no room there.
   */
  static PlacedNode authored(Zone zone, Rect bounds, List<PlacedNode> children, double zoom) {
    TextColumn heading =
        authoredHeading(zone, Math.max(60, bounds.width() - 2 * AUTHORED_PADDING), zoom);
    Rect room =
        new Rect(
            bounds.x() + AUTHORED_PADDING, bounds.y() + 12, heading.usedWidth(), heading.bottom());
    boolean fits =
        bounds.contains(room.grown(6))
            && children.stream().map(PlacedNode::bounds).noneMatch(room::overlaps);
    Point corner = fits ? room.corner() : new Point(bounds.x(), bounds.y() - room.height() - 4);
    return new PlacedNode(
        zone,
        bounds,
        heading.texts().stream().map(text -> text.moved(corner)).toList(),
        List.of(),
        children,
        List.of());
  }

  static TextColumn authoredHeading(Zone zone, double width, double zoom) {
    return new TextColumn(0, 0, width)
        .add(
            zone.title(), Font.ZONE.times(zoom), TextBlock.Tone.ACCENT, false, TextColumn.ALL_LINES)
        .add(
            zone.subtitle(),
            Font.SMALL.times(zoom),
            TextBlock.Tone.MUTED,
            false,
            TextColumn.ALL_LINES);
  }

  static double headingWidth(Zone zone) {
    return Math.min(
        WIDEST_HEADING,
        Math.max(
            TextMetrics.width(zone.title(), Font.ZONE),
            TextMetrics.width(zone.subtitle(), Font.SMALL)));
  }
}
