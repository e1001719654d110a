package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import dev.code2diagram.internal.support.BundledResources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks up icons by name, first in the user's libraries and then among the built-in icons. */
public final class IconRegistry {
  private static final Arrow LINE_STYLE = new Arrow("", "", Arrow.Kind.CONTAINS, "", 0.15);
  private static final Map<String, Icon> BUILT_IN = load();

  private final Map<String, Icon> added = new LinkedHashMap<>();

  public static Optional<Icon> builtIn(String name) {
    return Optional.ofNullable(BUILT_IN.get(name));
  }

  public void add(String name, Icon icon) {
    added.putIfAbsent(key(name), icon);
  }

  public Icon require(String name, String where) {
    return Optional.ofNullable(added.get(key(name)))
        .or(() -> builtIn(key(name)))
        .orElseThrow(() -> GraphKeywords.unknown(name, knownNames(), where));
  }

  private List<String> knownNames() {
    return Stream.concat(
            BUILT_IN.values().stream().map(Icon::name).distinct(), added.keySet().stream())
        .toList();
  }

  /**
   * Returns an icon for a {@code data:} URL, or empty unless the URL holds a base64-encoded image.
   */
  public static Optional<Icon> image(String address, double width, double height) {
    return address.matches("data:image/(png|jpeg|gif|webp|svg\\+xml);base64,[A-Za-z0-9+/=]++")
        ? Optional.of(
            new Icon(
                "", new Rect(0, 0, Math.max(1, width), Math.max(1, height)), List.of(), address))
        : Optional.empty();
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", "-");
  }

  private static Map<String, Icon> load() {
    Map<String, Icon> icons = new LinkedHashMap<>();
    BundledResources.text(IconRegistry.class, "icons.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .forEach(
            line -> {
              String[] names = line.substring(0, line.indexOf(':')).split(" ", -1);
              var icon =
                  new Icon(
                      names[0],
                      new Rect(0, 0, 24, 24),
                      Stream.of(line.substring(line.indexOf(':') + 1).split(";", -1))
                          .map(IconRegistry::stroke)
                          .toList(),
                      "");
              Stream.of(names).forEach(name -> icons.put(name, icon));
            });
    return icons;
  }

  private static Stroke stroke(String text) {
    List<Point> points = new ArrayList<>();
    for (String piece : text.strip().split(" ", -1)) {
      double[] n = Stream.of(piece.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      points.addAll(
          n.length == 2
              ? List.of(new Point(n[0], n[1]))
              : new Rect(n[0] - n[2], n[1] - n[3], 2 * n[2], 2 * n[3]).arc(n[4], n[5]));
    }
    return new Stroke(points, LINE_STYLE, "");
  }
}
