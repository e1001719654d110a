package dev.code2diagram.internal.reader.draft;

import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Icon;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.Placement;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node or a group of a draft. */
public final class Item {
  public final String id;

  /** For messages: the file and line, or the like. */
  public final String where;

  public String label;
  public String subtitle = "";
  public String link = "";

  /** As {@link Vocabulary#colour} gives it; empty to have one chosen. */
  public String colour = "";

  /** Null for the usual one of the draft's kind. */
  public Box.@Nullable Style shape;

  public @Nullable Icon icon;
  public List<List<Box.Row>> compartments = List.of();
  public Placement.Spot spot = Placement.Spot.ANY;
  public boolean isGroup;
  public boolean isFrame;
  public @Nullable Item parent;

  Item(String id, String where) {
    this.id = id;
    this.where = where;
    this.label = id;
  }

  /** Null until it has a place. */
  public @Nullable Rect bounds() {
    return spot.corner() == null
        ? null
        : new Rect(0, 0, spot.width(), spot.height()).at(spot.corner());
  }

  /** Itself, then the groups around it. */
  public Stream<Item> lineage() {
    return Stream.iterate(this, Objects::nonNull, item -> item.parent);
  }
}
