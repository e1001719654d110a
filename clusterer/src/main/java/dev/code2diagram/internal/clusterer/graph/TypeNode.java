package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A node of the type graph: a top-level type together with its nested types. It is the smallest
 * thing that is assigned to a domain.
 *
 * @param index the node's position in the graph
 * @param weight the amount of code that the type stands for, where a Java class counts as 1
 */
public record TypeNode(int index, CodeType type, TreePath treePath, double weight) {
  /**
   * Returns the type's simple name. For a type that stands for a file, the extension and any index
   * file's name are removed.
   */
  public String name() {
    return type.kind() == TypeKind.FILE && isFileBased()
        ? type.name().replaceFirst("/.*|\\.\\w+$", "")
        : type.name();
  }

  public TypeNode withPath(TreePath other) {
    return new TypeNode(index, type, other, weight);
  }

  /**
   * Returns whether the type's language organises code in files, and not in classes as Java and
   * Kotlin do.
   */
  public boolean isFileBased() {
    return type.language().isOrganisedInFiles();
  }

  public static double weight(Collection<TypeNode> nodes) {
    double total = 0;
    for (TypeNode node : nodes) {
      total += node.weight();
    }
    return total;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeNode node && node.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
