package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.model.Selector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A domain as the user's configuration has it. What is empty or null is left to us.
 *
 * @param members none to only rename, recolour or describe the domain that has this id
 */
public record Pin(
    String id,
    String name,
    @Nullable Accent accent,
    String description,
    List<Selector> members,
    String file,
    int line) {
  public Pin {
    members = List.copyOf(members);
  }
}
