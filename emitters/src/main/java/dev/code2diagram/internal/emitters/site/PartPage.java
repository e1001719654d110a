package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Area;
import dev.code2diagram.internal.emitters.view.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The data of the page of a module or package inside a domain. */
final class PartPage {
  private static final int KEY_TYPES = 6;

  private PartPage() {}

  static Data data(Area area, Gallery gallery) {
    List<Area> trail = new ArrayList<>();
    for (Area above = area.parent; above != null; above = above.parent) {
      trail.add(0, above);
    }
    return Data.of(area.domain)
        .with("heading", area.title)
        .with("size", Phrases.size(area.types))
        .with("trail", links(trail))
        .with("diagram", gallery.named(area.name, "../"))
        .withList("inner", links(area.inner()))
        .with(
            "keyTypes",
            area.keyTypes(KEY_TYPES).stream()
                .map(type -> gallery.type(type, area.domain))
                .toList());
  }

  static List<Data> links(List<Area> areas) {
    return areas.stream()
        .map(area -> new Data().with("name", area.title).with("href", area.page()))
        .toList();
  }
}
