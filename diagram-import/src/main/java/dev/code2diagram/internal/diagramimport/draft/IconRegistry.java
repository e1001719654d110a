package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.BuiltInIcons;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks up icons by name, first in the user's libraries and then among the built-in icons. */
public final class IconRegistry {

  private final Map<String, Icon> added = new LinkedHashMap<>();

  public static Optional<Icon> builtIn(String name) {
    return BuiltInIcons.find(name);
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
    return Stream.concat(BuiltInIcons.names().stream(), added.keySet().stream()).toList();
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
}
