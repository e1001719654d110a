package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a template sees, by name. Templates escape all of them but SVG and HTML that we
 * wrote.
 */
final class TemplateData extends java.util.AbstractMap<String, Object> {
  private final Map<String, Object> values = new HashMap<>();

  static TemplateData of(Domain domain) {
    return link(domain.name(), OutputPaths.page(domain))
        .with("accent", English.word(domain.accent()));
  }

  TemplateData with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  /**
   * A list, and beside it {@code has<Name>}, since Mustache cannot test a list without repeating.
   */
  TemplateData withList(String name, List<?> list) {
    return with(name, list).with("has" + English.capitalized(name), !list.isEmpty());
  }

  /** As {@link #withList}. Each element knows whether it is the {@code last}, for commas. */
  <T> TemplateData withEach(String name, Collection<T> items, Function<T, TemplateData> data) {
    return withFirst(name, items, items.size(), data);
  }

  /** The first few, and in {@code more<Name>} the number of the others, which is empty for none. */
  <T> TemplateData withFirst(
      String name, Collection<T> items, int most, Function<T, TemplateData> data) {
    List<TemplateData> list = items.stream().limit(most).map(data).toList();
    for (int at = 0; at < list.size(); at++) {
      list.get(at).with("last", at == list.size() - 1);
    }
    return withList(name, list)
        .with(
            "more" + English.capitalized(name),
            items.size() > most ? English.number((long) items.size() - most) : "");
  }

  /**
   * For the template {@code link}: a name, and its path from the site's root, which may be empty.
   */
  static TemplateData link(String name, String href) {
    return new TemplateData().with("name", name).with("href", href);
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

  /**
   * Sets {@code name} to whether any of these lists has elements, for a heading that they share.
   */
  TemplateData withAnyOf(String name, String... lists) {
    return with(
        name,
        Stream.of(lists)
            .anyMatch(list -> values.get(list) instanceof List<?> own && !own.isEmpty()));
  }
}
