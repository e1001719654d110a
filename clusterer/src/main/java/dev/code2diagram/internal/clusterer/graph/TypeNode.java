package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A top-level type together with its nested types. It is the smallest thing that is assigned to a
 * domain.
 *
 * @param index the node's position in the graph
 * @param share its fraction of all the code
 * @param isWiring whether it only starts or configures a program
 */
public record TypeNode(int index, CodeType type, double share, boolean isWiring) {
  /**
   * Returns the type's simple name. A type that stands for a file goes without the extension and
   * any index file's name.
   */
  public String name() {
    return type.kind() == TypeKind.FILE && isFileBased()
        ? type.name().replaceFirst("/.*|\\.\\w+$", "")
        : type.name();
  }

  /**
   * Tells whether the type's language organises code in files, and not in classes as Java and
   * Kotlin do.
   */
  public boolean isFileBased() {
    return type.language().isOrganisedInFiles();
  }

  public static double share(Collection<TypeNode> nodes) {
    double total = 0;
    for (TypeNode node : nodes) {
      total += node.share();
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
