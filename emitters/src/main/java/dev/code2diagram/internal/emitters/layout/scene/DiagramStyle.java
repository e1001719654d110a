package dev.code2diagram.internal.emitters.layout.scene;

/**
 * The user's choices about how diagrams are drawn.
 *
 * @param scale the number of PNG pixels for each pixel of the diagram
 * @param background {@code #rrggbb}, {@link #TRANSPARENT}, or empty for the theme's background
 */
public record DiagramStyle(
    Theme theme, Stroke stroke, Direction direction, double scale, String background) {
  public static final String TRANSPARENT = "transparent";

  /** The background luminance at which black text and white text have the same contrast. */
  private static final double MID_TONE = 0.18;

  /** Whether an Excalidraw file looks hand-drawn, clean or a mix of both. */
  public enum Stroke {
    SKETCH,
    CLEAN,
    /**
     * Boxes and titles look hand-drawn, while arrows are straight and small text uses a plain font.
     */
    MIXED
  }

  /** The direction in which dependency arrows run. */
  public enum Direction {
    AUTO,
    DOWN,
    RIGHT
  }

  /** Returns the style with the given theme and every other choice at its default. */
  public static DiagramStyle of(Theme theme) {
    return new DiagramStyle(theme, Stroke.MIXED, Direction.AUTO, 2, "");
  }

  /**
   * Returns the palette for a light page, which formats with only one colour scheme also use. If
   * the user chose a background colour, returns a palette that is legible on it.
   */
  public Palette palette() {
    if (!background.startsWith("#")) {
      return theme.light();
    }
    boolean isDark = Palette.luminance(background) < MID_TONE;
    Palette own = isDark ? theme.dark() : theme.light();
    return (own.isDark() == isDark ? own : Theme.SLATE.light()).withBackground(background);
  }

  public Palette darkPalette() {
    return background.startsWith("#") ? palette() : theme.dark();
  }

  public boolean isTransparent() {
    return background.equals(TRANSPARENT);
  }
}
