package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a template sees, by name. Templates escape all of them but a figure's SVG. */
final class Data extends java.util.AbstractMap<String, Object> {
  private final Map<String, Object> values = new HashMap<>();

  static Data of(Domain domain) {
    return new Data()
        .with("name", domain.name())
        .with("accent", Prose.word(domain.accent()))
        .with("href", Links.page(domain));
  }

  Data with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  /**
   * A list, and beside it {@code has<Name>}, since Mustache cannot test a list without repeating.
   */
  Data withList(String name, List<?> list) {
    return with(name, list).with("has" + Prose.capitalized(name), !list.isEmpty());
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return values.containsKey(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    return values.get(name);
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return values.entrySet();
  }
}
