package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node or a group of a draft. */
public final class DraftNode {
  public final String id;

  /** For messages: the file and line, or the like. */
  public final String where;

  public String label;
  public String subtitle = "";
  public String link = "";

  /** As {@link GraphKeywords#colour} gives it; empty to have one chosen. */
  public String colour = "";

  /** Null for the usual one of the draft's kind. */
  public Box.@Nullable Style shape;

  public @Nullable Icon icon;
  public List<List<Box.Row>> compartments = List.of();
  public LayoutConstraints.Spot spot = LayoutConstraints.Spot.ANY;
  public boolean isGroup;
  public boolean isFrame;
  public @Nullable DraftNode parent;

  DraftNode(String id, String where) {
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
  public Stream<DraftNode> lineage() {
    return Stream.iterate(this, Objects::nonNull, item -> item.parent);
  }
}
