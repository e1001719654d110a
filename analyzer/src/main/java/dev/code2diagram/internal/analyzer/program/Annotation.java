package dev.code2diagram.internal.analyzer.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An annotation with its values worked out: constants and concatenations as their text, enum
 * constants by their name, classes by their id or name.
 *
 * @param name qualified where the source tells
 * @param nested the annotations among its values
 */
public record Annotation(
    String name, Map<String, List<String>> values, Map<String, List<Annotation>> nested, int line) {
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The values of the first of these elements that has any. */
  public List<String> all(String... elements) {
    return Stream.of(elements)
        .map(element -> values.getOrDefault(element, List.of()))
        .filter(list -> !list.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Empty when there is none. */
  public String first(String... elements) {
    return all(elements).stream().findFirst().orElse("");
  }

  /** Something that carries annotations. */
  public interface Annotated {
    List<Annotation> markers();

    /** The first annotation with one of these simple names. */
    default Optional<Annotation> marker(String... simpleNames) {
      for (Annotation marker : markers()) {
        for (String simpleName : simpleNames) {
          if (marker.name().endsWith(simpleName) && marker.simpleName().equals(simpleName)) {
            return Optional.of(marker);
          }
        }
      }
      return Optional.empty();
    }

    default boolean has(String... simpleNames) {
      return marker(simpleNames).isPresent();
    }
  }
}
