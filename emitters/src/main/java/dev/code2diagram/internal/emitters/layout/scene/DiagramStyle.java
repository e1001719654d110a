package dev.code2diagram.internal.emitters.layout.scene;

/**
 * How the user wants diagrams drawn.
 *
 * @param scale a PNG's pixels for each of the diagram's
 * @param background {@code #rrggbb}, {@link #TRANSPARENT}, or empty for the theme's paper
 */
public record DiagramStyle(
    Theme theme, Stroke stroke, Direction direction, double scale, String background) {
  public static final String TRANSPARENT = "transparent";

  /** Where black and white text have the same contrast. */
  private static final double MID_TONE = 0.18;

  /** The hand that draws an Excalidraw file. */
  public enum Stroke {
    SKETCH,
    CLEAN,
    /** Sketched boxes and titles; straight arrows and plain small print. */
    MIXED
  }

  /** Which way dependencies run. */
  public enum Direction {
    AUTO,
    DOWN,
    RIGHT
  }

  /** With every other choice at its default. */
  public static DiagramStyle of(Theme theme) {
    return new DiagramStyle(theme, Stroke.MIXED, Direction.AUTO, 2, "");
  }

  /**
   * For a light page, and for formats that have one scheme. On a chosen ground, the one that is
   * legible there.
   */
  public Palette palette() {
    if (!background.startsWith("#")) {
      return theme.light();
    }
    boolean isDark = Palette.luminance(background) < MID_TONE;
    Palette own = isDark ? theme.dark() : theme.light();
    return (own.isDark() == isDark ? own : Theme.SLATE.light()).on(background);
  }

  public Palette darkPalette() {
    return background.startsWith("#") ? palette() : theme.dark();
  }

  public boolean isTransparent() {
    return background.equals(TRANSPARENT);
  }
}
