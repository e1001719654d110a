package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.support.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws. */
final class DiagramStyleFlags {
  private static final double SMALLEST_SCALE = 0.25;
  private static final int LARGEST_SCALE = 8;

  @Option(
      names = "--theme",
      paramLabel = "NAME",
      description = "slate (default), sandstone, figjam or blueprint.")
  @Nullable String theme;

  @Option(
      names = "--style",
      paramLabel = "NAME",
      description = "The hand of Excalidraw files: sketch, clean or mixed (default).")
  @Nullable String style;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      description = "Which way arrows run: down, right or auto (default).")
  @Nullable String direction;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "A PNG's pixels for each of the diagram's, from 0.25 to 8 (default: 2).")
  @Nullable Double scale;

  @Option(
      names = "--background",
      paramLabel = "COLOUR",
      description = "Such as '#f4f1ea' or white, or transparent (default: the theme's).")
  @Nullable String background;

  /**
   * Returns the configured output options with these flags applied. Given formats replace the
   * configured ones.
   */
  OutputOptions appliedTo(OutputOptions configured, List<OutputFormat> formats) {
    if (scale != null && !(scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE)) {
      throw new InputException(
          "--scale must be from " + SMALLEST_SCALE + " to " + LARGEST_SCALE + ", not " + scale);
    }
    DiagramStyle diagramStyle = configured.style();
    return new OutputOptions(
        new DiagramStyle(
            theme == null ? diagramStyle.theme() : EnumOptions.pick(Theme.class, theme, "--theme"),
            style == null
                ? diagramStyle.stroke()
                : EnumOptions.pick(DiagramStyle.Stroke.class, style, "--style"),
            direction == null
                ? diagramStyle.direction()
                : EnumOptions.pick(DiagramStyle.Direction.class, direction, "--direction"),
            scale == null ? diagramStyle.scale() : scale,
            background == null
                ? diagramStyle.background()
                : EnumOptions.background(background, "--background")),
        formats.isEmpty() ? configured.wanted() : formats,
        configured.sourceLink());
  }
}
