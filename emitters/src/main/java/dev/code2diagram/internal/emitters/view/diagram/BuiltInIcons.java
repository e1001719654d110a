package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.support.BundledResources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The icons that come with the program, such as the person, the queue and the cloud. */
public final class BuiltInIcons {
  /** The icon that marks what someone else runs. */
  public static final String CLOUD = "cloud";

  private static final Arrow LINE_STYLE = new Arrow("", "", Arrow.Kind.CONTAINS, "", 0.15);
  private static final Map<String, Icon> BY_NAME = load();

  private BuiltInIcons() {}

  /** Finds an icon by its name or one of its synonyms. */
  public static Optional<Icon> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the name of each icon, without the synonyms. */
  public static List<String> names() {
    return BY_NAME.values().stream().map(Icon::name).distinct().toList();
  }

  private static Map<String, Icon> load() {
    Map<String, Icon> icons = new LinkedHashMap<>();
    BundledResources.text(BuiltInIcons.class, "icons.txt")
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
                          .map(BuiltInIcons::stroke)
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
