package dev.code2diagram.internal.emitters.scene;

/** The few sizes of type that diagrams use. */
public enum Font {
  TITLE(22, true, 28),
  ZONE(17, true, 22),
  BOX(14, true, 18),
  BODY(13, false, 18),
  SMALL(12, false, 16);

  public final int size;
  public final boolean bold;
  public final int lineHeight;

  Font(int size, boolean bold, int lineHeight) {
    this.size = size;
    this.bold = bold;
    this.lineHeight = lineHeight;
  }
}
