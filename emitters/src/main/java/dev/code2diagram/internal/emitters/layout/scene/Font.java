package dev.code2diagram.internal.emitters.layout.scene;

/** A size of type. Diagrams use few, unless their boxes have sizes that someone chose. */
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
