package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A top-level type with everything nested in it: the thing that gets a domain.
 *
 * @param index its position in the graph
 * @param weight as {@link TypeWeights} gives it
 */
record TypeNode(int index, CodeType type, TreePath address, double weight) {
  /** That of its type; of a file, without the extension and what only says that it is an index. */
  String name() {
    return type.kind() == TypeKind.FILE && isOfAFile()
        ? type.name().replaceFirst("/.*|\\.\\w+$", "")
        : type.name();
  }

  TypeNode at(TreePath other) {
    return new TypeNode(index, type, other, weight);
  }

  /** Whether its language keeps code in files, where Java and Kotlin keep it in classes. */
  boolean isOfAFile() {
    return type.language().isOrganisedInFiles();
  }

  static double weight(Collection<TypeNode> items) {
    double total = 0;
    for (TypeNode item : items) {
      total += item.weight();
    }
    return total;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeNode item && item.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
