package dev.code2diagram.internal.analyzer.program;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A type where it is used. An array is {@code []} with its component as the one argument.
 *
 * @param name qualified where that is known; {@code ?} when nothing is
 * @param id its id when it is one of the repository's, else empty
 */
public record TypeReference(String name, String id, List<TypeReference> arguments) {
  public static final TypeReference UNKNOWN = new TypeReference("?", "", List.of());

  private static final Set<String> COLLECTIONS =
      Set.of(
          "[]",
          "List",
          "Set",
          "Collection",
          "Iterable",
          "SortedSet",
          "ArrayList",
          "HashSet",
          "LinkedHashSet",
          "LinkedList",
          "TreeSet",
          "Stream",
          "Flux",
          "Multi");

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Its id in the repository, else its name. */
  public String key() {
    return id.isEmpty() ? name : id;
  }

  public boolean isNamed(String... simpleNames) {
    return List.of(simpleNames).contains(simpleName());
  }

  public boolean isCollection() {
    return COLLECTIONS.contains(simpleName());
  }

  /** The last type argument: a list's element, a map's value. */
  public TypeReference element() {
    return arguments.isEmpty() ? UNKNOWN : arguments.get(arguments.size() - 1);
  }

  /** Such as {@code List<Item>}. */
  public String display() {
    if (name.equals("[]")) {
      return element().display() + "[]";
    }
    boolean plain = arguments.isEmpty() || arguments.contains(UNKNOWN);
    return plain
        ? simpleName()
        : arguments.stream()
            .map(TypeReference::display)
            .collect(Collectors.joining(", ", simpleName() + "<", ">"));
  }
}
