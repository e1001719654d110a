package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.TypeSelector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A domain that the user defines or adjusts in the configuration file. The clusterer fills in any
 * field that is empty or null.
 *
 * @param members the selectors of the domain's types. If there are none, the pin only renames,
 *     recolours or describes the computed domain with this id.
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
