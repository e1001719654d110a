package dev.code2diagram.internal.analyzer.program;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A type as code uses it, with its type arguments. An array is named {@code []}, and its component
 * type is its one argument.
 *
 * @param name its name, qualified where the package is known; {@code ?} for an unknown type
 * @param id its id if the repository declares it, or else an empty string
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

  /** Returns its id if the repository declares it, or else its name. */
  public String key() {
    return id.isEmpty() ? name : id;
  }

  public boolean isNamed(String... simpleNames) {
    return List.of(simpleNames).contains(simpleName());
  }

  public boolean isCollection() {
    return COLLECTIONS.contains(simpleName());
  }

  /** Returns the last type argument, which is a list's element type or a map's value type. */
  public TypeReference element() {
    return arguments.isEmpty() ? UNKNOWN : arguments.get(arguments.size() - 1);
  }

  /** Returns the type with simple names, such as {@code List<Item>}. */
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
