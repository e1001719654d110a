package dev.code2diagram.internal.emitters.layout.scene;

import dev.code2diagram.internal.model.DomainColour;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A visual theme: palettes for a light and a dark page, with a corner radius, border width and
 * backdrop.
 */
public enum Theme {
  SLATE(
      8,
      1,
      Backdrop.PLAIN,
      palette(
          "#ffffff #ffffff #1b2432 #566273 #64748b #c2185b",
          "#475569 #b6c0cf #f4f6f9",
          "#1d4ed8 #8fb0f2 #eef4ff",
          "#17703a #82c99a #eef9f0",
          "#8f5208 #e4b85e #fff8e6",
          "#6b30cf #bba0f0 #f6f1ff",
          "#0b6a73 #6cc5cc #e9f9fa",
          "#b5371f #f0a08e #fff2ee"),
      palette(
          "#0d1117 #11161f #e6ebf2 #a3afbf #8b99ad #ff7eb0",
          "#b8c3d3 #4a5668 #191f29",
          "#94b9ff #3f66b3 #15223b",
          "#7fd89d #357d50 #12281c",
          "#f2c46b #94702a #2b2211",
          "#c6abff #7152b8 #231b3b",
          "#6fd8df #2b7d86 #0f282c",
          "#ffa591 #a8523f #311b17")),
  SANDSTONE(
      4,
      1,
      Backdrop.PLAIN,
      palette(
          "#faf5ea #fffdf8 #33291e #625544 #7d6e59 #ad1f4c",
          "#5c5040 #c4b69d #f0e9da",
          "#2c5580 #93abc2 #e4eaee",
          "#45621f #a5b57c #e9edd5",
          "#7d4f06 #d5ab5c #f7e7c3",
          "#6b4283 #b9a0c4 #eee4ee",
          "#1d625b #85b5aa #deece3",
          "#9a3a1c #d99a7c #f8e1d2"),
      palette(
          "#1e1913 #262019 #f1e8d8 #bfb29c #a39680 #ff8fae",
          "#d2c6b1 #64594a #2b251d",
          "#a6c6e8 #4f6f90 #212a33",
          "#bcd48e #66783f #272c1b",
          "#f0c674 #97742e #352a14",
          "#d5b6e6 #7d5f8f #2f2433",
          "#93d3c6 #41796f #1c2d29",
          "#f5ab8d #a25a3d #38231a")),
  FIGJAM(
      10,
      2,
      Backdrop.DOTS,
      palette(
          "#f5f5f5 #ffffff #1e1e1e #454545 #5a5a5a #b0004b",
          "#404040 #a8a8a8 #e6e6e6",
          "#0a4a8f #3dadff #c2e5ff",
          "#14592a #55c46a #cdf4d3",
          "#6b4700 #f5b92e #ffecbd",
          "#4f22b0 #9b6bff #e2d4ff",
          "#08555a #3fc9c2 #c6faf6",
          "#8f2410 #ff7556 #ffd6cc"),
      palette(
          "#1e1e1e #2a2a2a #f5f5f5 #d0d0d0 #b3b3b3 #ff9cc4",
          "#dcdcdc #757575 #383838",
          "#b5deff #3d9bf0 #143d66",
          "#b0f0bc #4cb862 #1a4626",
          "#ffe39c #d9a326 #4f3b0c",
          "#dccbff #9468f5 #3a2670",
          "#a8f2ec #36b5ae #0f4547",
          "#ffc7ba #f06a4d #5f2417")),
  BLUEPRINT(
      0,
      1.2,
      Backdrop.GRID,
      palette(
          "#10356b #0d2c5a #ffffff #c5d8f5 #d7e5fb #ffb3cf",
          "#dbe6f7 #8aa6d1 #17407c",
          "#b8dcff #7fbcff #16468a",
          "#aef5c4 #6fdc9a #134a72",
          "#ffe29a #f2c75c #28466c",
          "#e0ceff #b99cff #2a3f88",
          "#9ef3f5 #5adbe0 #104a80",
          "#ffc6b5 #ff9d85 #304072"),
      null);

  /** The corner radius of a box. Zones use a larger one. */
  public final double radius;

  public final double borderWidth;
  public final Backdrop backdrop;

  @SuppressWarnings("ImmutableEnumChecker") // A palette's map is unmodifiable.
  private final Palette light;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Palette dark;

  /** The pattern that is drawn on the page behind the diagram. */
  public enum Backdrop {
    PLAIN,
    DOTS,
    GRID
  }

  Theme(
      double radius, double borderWidth, Backdrop backdrop, Palette light, @Nullable Palette dark) {
    this.radius = radius;
    this.borderWidth = borderWidth;
    this.backdrop = backdrop;
    this.light = light;
    this.dark = dark == null ? light : dark;
  }

  public Palette light() {
    return light;
  }

  public Palette dark() {
    return dark;
  }

  /**
   * Parses a palette from colours separated by spaces.
   *
   * @param base the paper, card, ink, muted, line and warning colours
   * @param rows the text, border and tint colours of grey, and then of each accent
   */
  private static Palette palette(String base, String... rows) {
    List<Palette.Shades> shades =
        Stream.of(rows)
            .map(row -> row.split(" ", -1))
            .map(row -> new Palette.Shades(row[0], row[1], row[2]))
            .toList();
    String[] own = base.split(" ", -1);
    Map<DomainColour, Palette.Shades> accents = new EnumMap<>(DomainColour.class);
    Stream.of(DomainColour.values())
        .forEach(accent -> accents.put(accent, shades.get(accents.size() + 1)));
    return new Palette(
        own[0], own[1], own[2], own[3], own[4], own[5], shades.get(0), Map.copyOf(accents));
  }
}
