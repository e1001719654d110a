package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Languages;
import dev.code2diagram.internal.model.TypeKind;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A top-level type with everything nested in it: the thing that gets a domain.
 *
 * @param index its position in the graph
 * @param weight as {@link Weights} gives it
 */
record Item(int index, CodeType type, Address address, double weight) {
  /** That of its type; of a file, without the extension and what only says that it is an index. */
  String name() {
    return type.kind() == TypeKind.FILE && isOfAFile()
        ? type.name().replaceFirst("/.*|\\.\\w+$", "")
        : type.name();
  }

  Item at(Address other) {
    return new Item(index, type, other, weight);
  }

  /** Whether its language keeps code in files, where Java and Kotlin keep it in classes. */
  boolean isOfAFile() {
    return Languages.isByFile(type.file());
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
