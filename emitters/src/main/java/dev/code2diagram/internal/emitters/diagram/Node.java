package dev.code2diagram.internal.emitters.diagram;

import dev.code2diagram.internal.model.Accent;
import org.jspecify.annotations.Nullable;

/** Something that an arrow can join. */
public sealed interface Node permits Box, Zone {
  String id();

  String title();

  String subtitle();

  /** Null is grey: outside every domain. */
  @Nullable Accent accent();

  /**
   * Where a click leads, relative to the site's root unless someone wrote the diagram; may be
   * empty.
   */
  String link();

  Dress dress();

  /** Whether nearly everything uses it, so that it lies along the bottom and has no arrows. */
  boolean band();
}
