package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A top-level type with everything nested in it: the thing that gets a domain.
 *
 * @param index its position in the graph
 */
record Item(int index, CodeType type, Address address) {
  private static final double GENERATED_WEIGHT = 0.1;

  double weight() {
    return type.generated() ? GENERATED_WEIGHT : 1;
  }

  static double weight(Collection<Item> items) {
    double total = 0;
    for (Item item : items) {
      total += item.weight();
    }
    return total;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && item.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
