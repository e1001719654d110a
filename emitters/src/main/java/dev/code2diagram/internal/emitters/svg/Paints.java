package dev.code2diagram.internal.emitters.svg;

import dev.code2diagram.internal.emitters.scene.Palette;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Light colours go into attributes, which every renderer honours; dark ones into a style sheet that
 * overrides them. A class is named after its colour, so diagrams inlined in one page cannot clash.
 */
final class Paints {
  private final Set<String> darkRules = new TreeSet<>();

  String fill(Function<Palette, String> fill) {
    return " fill=\"" + fill.apply(Palette.LIGHT) + "\" class=\"" + darkClass("fill", fill) + "\"";
  }

  String stroke(Function<Palette, String> stroke) {
    return " fill=\"none\" stroke=\""
        + stroke.apply(Palette.LIGHT)
        + "\" class=\""
        + darkClass("stroke", stroke)
        + "\"";
  }

  String both(Function<Palette, String> fill, Function<Palette, String> stroke) {
    return " fill=\""
        + fill.apply(Palette.LIGHT)
        + "\" stroke=\""
        + stroke.apply(Palette.LIGHT)
        + "\" class=\""
        + darkClass("fill", fill)
        + " "
        + darkClass("stroke", stroke)
        + "\"";
  }

  String styleSheet() {
    return "<style>@media (prefers-color-scheme: dark){"
        + String.join("", darkRules)
        + "}</style>\n";
  }

  private String darkClass(String property, Function<Palette, String> colour) {
    String dark = colour.apply(Palette.DARK);
    String name = property.charAt(0) + "-" + dark.substring(1);
    darkRules.add("." + name + "{" + property + ":" + dark + "}");
    return name;
  }
}
