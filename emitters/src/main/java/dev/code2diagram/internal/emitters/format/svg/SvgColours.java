package dev.code2diagram.internal.emitters.format.svg;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Produces the colour attributes and style sheet of an SVG. Light colours go into attributes, which
 * every renderer honours, and dark ones into a style sheet that overrides them. Each CSS class is
 * named after its colour, so diagrams inlined in one page cannot clash.
 */
final class SvgColours {
  private final Palette light;
  private final Palette dark;
  private final Set<String> darkRules = new TreeSet<>();

  SvgColours(Palette light, Palette dark) {
    this.light = light;
    this.dark = dark;
  }

  String fill(Function<Palette, String> fill) {
    return " fill=\"" + fill.apply(light) + "\"" + classes(darkClass("fill", fill));
  }

  String stroke(Function<Palette, String> stroke) {
    return " fill=\"none\" stroke=\""
        + stroke.apply(light)
        + "\""
        + classes(darkClass("stroke", stroke));
  }

  String both(Function<Palette, String> fill, Function<Palette, String> stroke) {
    return " fill=\""
        + fill.apply(light)
        + "\" stroke=\""
        + stroke.apply(light)
        + "\""
        + classes(darkClass("fill", fill) + " " + darkClass("stroke", stroke));
  }

  /**
   * Returns the style sheet with the dark colours. For an SVG inlined in a page, it also follows
   * the scheme that the reader chose there, and leaves printing light.
   */
  String styleSheet(boolean inPage) {
    if (light.equals(dark)) {
      return "";
    }
    return "<style>"
        + (inPage
            ? "@media screen and (prefers-color-scheme: dark){"
                + rules("html:not([data-scheme]) ")
                + "}@media screen{"
                + rules("[data-scheme=dark] ")
            : "@media (prefers-color-scheme: dark){" + rules(""))
        + "}</style>\n";
  }

  private String rules(String scope) {
    return darkRules.stream().map(rule -> scope + rule).collect(Collectors.joining());
  }

  private String classes(String names) {
    return light.equals(dark) ? "" : " class=\"" + names + "\"";
  }

  private String darkClass(String property, Function<Palette, String> colour) {
    String shade = colour.apply(dark);
    String name = property.charAt(0) + "-" + shade.substring(1);
    darkRules.add("." + name + "{" + property + ":" + shade + "}");
    return name;
  }
}
