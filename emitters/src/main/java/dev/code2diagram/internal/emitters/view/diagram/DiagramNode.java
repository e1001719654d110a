package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.model.DomainColour;
import org.jspecify.annotations.Nullable;

/** A box or a zone of a diagram, at which arrows can start and end. */
public sealed interface DiagramNode permits Box, Zone {
  String id();

  String title();

  String subtitle();

  /** Returns the colour of the node's domain, or null for a grey node that is in no domain. */
  @Nullable DomainColour accent();

  /**
   * Returns the address that a click on the node opens, or an empty string. In a generated diagram
   * the address is relative to the site's root.
   */
  String link();

  NodeStyle nodeStyle();

  /**
   * Returns whether the node is drawn as a band along the bottom, without arrows, because nearly
   * everything uses it.
   */
  boolean band();
}
