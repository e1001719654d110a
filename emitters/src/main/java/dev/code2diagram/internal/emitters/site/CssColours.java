package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import java.util.stream.Stream;

/**
 * Writes the diagrams' palette as CSS variables, so that a domain has the same colour in pages and
 * diagrams.
 */
final class CssColours {
  private CssColours() {}

  /**
   * Returns the CSS for a theme. The dark palette applies when the reader chose it, or chose
   * nothing and the system is dark. It never applies in print.
   */
  static String of(Theme theme) {
    return rules("html", theme.light())
        + "@media screen and (prefers-color-scheme: dark) {\n"
        + rules("html:where(:not([data-scheme]))", theme.dark())
        + "}\n@media screen {\n"
        + rules("html:where([data-scheme=dark])", theme.dark())
        + "}\n";
  }

  private static String rules(String root, Palette palette) {
    var css =
        new StringBuilder(
            root
                + " { color-scheme: "
                + (palette.isDark() ? "dark" : "light")
                + "; --paper: "
                + palette.paper()
                + "; --card: "
                + palette.card()
                + "; --ink: "
                + palette.ink()
                + "; --muted: "
                + palette.muted()
                + "; --warning: "
                + palette.warning()
                + "; --link: "
                + palette.shades(DomainColour.BLUE).text()
                + ";");
    Stream.of(DomainColour.values())
        .forEach(
            accent ->
                css.append(
                    " --" + English.word(accent) + ": " + palette.shades(accent).text() + ";"));
    css.append(" --mark: " + palette.shades(DomainColour.AMBER).tint() + "; }\n")
        .append(shades(root, palette.grey()));
    Stream.of(DomainColour.values())
        .forEach(
            accent ->
                css.append(shades(root + " ." + English.word(accent), palette.shades(accent))));
    return css.toString();
  }

  private static String shades(String selector, Palette.Shades shades) {
    return selector
        + " { --accent: "
        + shades.text()
        + "; --border: "
        + shades.border()
        + "; --tint: "
        + shades.tint()
        + "; }\n";
  }
}
