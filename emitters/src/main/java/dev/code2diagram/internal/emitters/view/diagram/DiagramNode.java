package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.model.DomainColour;
import org.jspecify.annotations.Nullable;

/** Something that an arrow can join. */
public sealed interface DiagramNode permits Box, Zone {
  String id();

  String title();

  String subtitle();

  /** Null is grey: outside every domain. */
  @Nullable DomainColour accent();

  /**
   * Where a click leads, relative to the site's root unless someone wrote the diagram; may be
   * empty.
   */
  String link();

  NodeStyle dress();

  /** Whether nearly everything uses it, so that it lies along the bottom and has no arrows. */
  boolean band();
}
