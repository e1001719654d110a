package dev.code2diagram.internal.emitters.diagram;

import org.jspecify.annotations.Nullable;

/**
 * What an author may give a node beyond its style and accent.
 *
 * @param colour {@code #rrggbb} in place of the accent, or empty
 * @param plain whether it is filled like a card, to stand out on a tint
 */
public record Dress(String colour, boolean plain, @Nullable Icon icon) {
  public static final Dress NONE = new Dress("", false, null);
}
