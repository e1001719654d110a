package dev.code2diagram.internal.emitters.view.diagram;

import org.jspecify.annotations.Nullable;

/**
 * The extra styling that the author of a diagram may give a node, beyond its shape and accent.
 *
 * @param colour {@code #rrggbb} to use in place of the accent colour, or empty
 * @param plain whether the node is filled like a card, so that it stands out on a tinted zone
 */
public record NodeStyle(String colour, boolean plain, @Nullable Icon icon, String tooltip) {
  public NodeStyle(String colour, boolean plain, @Nullable Icon icon) {
    this(colour, plain, icon, "");
  }

  /** Returns the style of a node that shows this text when it is pointed at. */
  public static NodeStyle withTooltip(String text) {
    return new NodeStyle("", false, null, text);
  }

  public static final NodeStyle NONE = new NodeStyle("", false, null);

  /** Returns the style of a node that shows the built-in icon of the given name. */
  public static NodeStyle withIcon(String name) {
    return new NodeStyle("", false, BuiltInIcons.find(name).orElseThrow());
  }
}
