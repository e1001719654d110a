package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node or a group in a diagram draft. */
public final class DraftNode {
  public final String id;

  /** Where the node was declared, such as a file and line, for use in messages. */
  public final String where;

  public String label;
  public String subtitle = "";
  public String link = "";

  /** A colour as {@link GraphKeywords#colour} returns it, or empty to have one chosen. */
  public String colour = "";

  /** The shape, or null for the default in this kind of diagram. */
  public Box.@Nullable Style shape;

  public @Nullable Icon icon;
  public List<List<Box.Row>> compartments = List.of();
  public LayoutConstraints.NodeConstraint spot = LayoutConstraints.NodeConstraint.ANY;
  public boolean isGroup;
  public boolean isFrame;
  public @Nullable DraftNode parent;

  DraftNode(String id, String where) {
    this.id = id;
    this.where = where;
    this.label = id;
  }

  /** Returns the node's bounds, or null if it has no position. */
  public @Nullable Rect bounds() {
    return spot.corner() == null
        ? null
        : new Rect(0, 0, spot.width(), spot.height()).at(spot.corner());
  }

  /** Returns this node followed by the groups around it, innermost first. */
  public Stream<DraftNode> selfAndAncestors() {
    return Stream.iterate(this, Objects::nonNull, item -> item.parent);
  }
}
