package dev.code2diagram.internal.emitters.view.diagram;

import org.jspecify.annotations.Nullable;

/**
 * What an author may give a node beyond its style and accent.
 *
 * @param colour {@code #rrggbb} in place of the accent, or empty
 * @param plain whether it is filled like a card, to stand out on a tint
 */
public record NodeStyle(String colour, boolean plain, @Nullable Icon icon) {
  public static final NodeStyle NONE = new NodeStyle("", false, null);
}
