package dev.code2diagram.internal.emitters.layout.scene;

/**
 * The size, weight and line height of text. Diagrams use only the constants here, scaled where an
 * author chose the sizes.
 */
public record Font(int size, boolean bold, int lineHeight) {
  public static final Font TITLE = new Font(22, true, 28);
  public static final Font ZONE = new Font(17, true, 22);
  public static final Font BOX = new Font(14, true, 18);
  public static final Font BODY = new Font(13, false, 18);
  public static final Font SMALL = new Font(12, false, 16);

  public Font times(double zoom) {
    return new Font((int) Math.round(size * zoom), bold, (int) Math.round(lineHeight * zoom));
  }
}
