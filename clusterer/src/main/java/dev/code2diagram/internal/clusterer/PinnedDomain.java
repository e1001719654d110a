package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.TypeSelector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A domain as the user's configuration has it. What is empty or null is left to us.
 *
 * @param members none to only rename, recolour or describe the domain that has this id
 */
public record PinnedDomain(
    String id,
    String name,
    @Nullable DomainColour accent,
    String description,
    List<TypeSelector> members,
    String file,
    int line) {
  public PinnedDomain {
    members = List.copyOf(members);
  }
}
